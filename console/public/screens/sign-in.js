import { html, useState } from '../vendor/standalone.module.js';
import { messageOf, request } from '../lib/api.js';
import { storeKey } from '../lib/key.js';

/** @returns {import('../parts/show.js').View} */
export function SignIn() {
  const [error, setError] = useState('');
  /** @param {SubmitEvent & {currentTarget: HTMLFormElement}} event */
  const submit = (event) => {
    event.preventDefault();
    const key = String(new FormData(event.currentTarget).get('key'))
      .trim()
      .replace(/^bearer\s+/i, '');
    request('{ viewer { apiKey { id } } }', {}, key).then(
      () => storeKey(key),
      (error) => setError(messageOf(error)),
    );
  };
  return html`<main class="sign-in">
    <form class="card" onSubmit=${submit}>
      <h1 class="brand"><img src="icon.svg" alt="" />Earmark</h1>
      <p class="intro">See the money that is waiting, and act on it.</p>
      <div class="field">
        <label for="key">API key</label>
        <input id="key" name="key" type="password" autocomplete="off" required autofocus aria-describedby="remark" />
        <p id="remark" class=${error ? 'refusal' : 'muted'} role=${error ? 'alert' : undefined}>
          ${error || 'It is kept until you close the last tab.'}
        </p>
      </div>
      <button class="primary">Sign in</button>
    </form>
  </main>`;
}
