// Every change goes through one dialog, which looks after its idempotency key.

import { html, useEffect, useLayoutEffect, useRef, useState } from '../vendor/standalone.module.js';
import { ApiError, messageOf, newIdempotencyKey, request } from '../lib/api.js';
import { refresh } from '../lib/live.js';
import { FieldError } from '../lib/lookup.js';
import { go } from '../lib/route.js';
import { showField, valueOf } from './field.js';

/** @import { UserError } from '../../schema.js' */
/** @import { Field } from './field.js' */
/** @import { View } from './show.js' */
/** @typedef {Record<string, any>} Input */

/**
 * @typedef {object} Form
 * @property {string} title
 * @property {string} verb what its button says
 * @property {string} mutation
 * @property {string} done what is said after a success
 * @property {View} [intro]
 * @property {Field[]} [fields]
 * @property {Input} [given] the part of the input that is not asked for
 * @property {(input: Input) => Input | Promise<Input>} [prepare] gives what it changes in the input
 * @property {(input: Input) => View} [confirm] what must be agreed to before it is sent
 * @property {boolean} [keyed] whether the mutation takes an idempotency key
 * @property {string} [opens] the payload's field whose object is shown next
 * @property {string} [secret] the label of the payload's `secret`, which is shown once
 * @property {boolean} [danger]
 */

const CONFLICT =
  'Your first attempt went through, with the values that it had then. Nothing was done this time. ' +
  'Close this and look at the result.';
const UNKNOWN = 'It is not known whether this went through.';
const TOAST_MS = 5000;

/** @type {(form: Form | null) => void} */
let open = () => {};

/** @param {string} label @param {Form} form @param {boolean} [primary] @returns {View} */
export const showAction = (label, form, primary) =>
  html`<button class=${primary ? 'primary' : ''} onClick=${() => open(form)}>${label}</button>`;

/** It stands outside the screens, so that a live update never takes an open form away. @returns {View} */
export function FormHost() {
  const [form, setForm] = useState(/** @type {Form | null} */ (null));
  const [toast, setToast] = useState({ text: '' });
  open = setForm;
  useEffect(() => {
    if (!toast.text) return;
    const timer = setTimeout(() => setToast({ text: '' }), TOAST_MS);
    return () => clearTimeout(timer);
  }, [toast]);
  return html`${form && html`<${Dialog} form=${form} closed=${() => setForm(null)} announce=${setToast} />`}
    <p class="toast" role="status">${toast.text}</p>`;
}

/** @param {Form} form @param {Input} input @returns {Promise<{userErrors: UserError[], made?: {id: string}, secret?: string}>} */
async function mutate({ mutation, opens, secret }, input) {
  const type = `${mutation.charAt(0).toUpperCase()}${mutation.slice(1)}Input`;
  const fields = `${opens ? `made: ${opens} { id }` : ''} ${secret ? 'secret' : ''} userErrors { code message field }`;
  /** @type {Input} */
  const data = await request(`mutation($input: ${type}!) { ${mutation}(input: $input) { ${fields} } }`, { input });
  return data[mutation];
}

/** @param {{form: Form, closed: () => void, announce: (toast: {text: string}) => void}} props @returns {View} */
function Dialog({ form, closed, announce }) {
  const { fields = [] } = form;
  const dialog = useRef(/** @type {HTMLDialogElement | null} */ (null));
  // Not state: a second click comes before the next render.
  const attempt = useRef({ key: newIdempotencyKey(), busy: false }).current;
  const [state, setState] = useState(
    /** @type {{sending?: boolean, toConfirm?: Input, fault?: {field?: string, message: string}, secret?: string}} */ ({}),
  );
  useLayoutEffect(() => dialog.current?.showModal(), []);
  useLayoutEffect(() => {
    const wanted = dialog.current?.querySelector('[aria-invalid], .secret, .confirm');
    if (wanted instanceof HTMLElement) wanted.focus();
  }, [state]);

  /** @param {Input} input */
  async function send(input) {
    const payload = await mutate(form, form.keyed ? { ...input, idempotencyKey: attempt.key } : input).catch(
      (error) => {
        if (!(error instanceof ApiError && ['UNAVAILABLE', 'INTERNAL'].includes(error.code))) throw error;
        throw new Error(`${error.message} ${UNKNOWN} ${form.keyed ? 'Send it again: it cannot happen twice.' : ''}`);
      },
    );
    refresh();
    const [refusal] = payload.userErrors;
    if (refusal?.code === 'IDEMPOTENCY_CONFLICT') throw new Error(CONFLICT);
    attempt.key = newIdempotencyKey();
    if (refusal) throw new FieldError(refusal.field?.[1] ?? '', refusal.message);
    announce({ text: form.done });
    if (payload.made) go(payload.made.id);
    if (payload.secret) setState({ secret: payload.secret });
    else dialog.current?.close();
  }

  /** @param {SubmitEvent & {currentTarget: HTMLFormElement}} event */
  async function submit(event) {
    event.preventDefault();
    if (attempt.busy || !dialog.current?.open) return;
    attempt.busy = true;
    setState({ toConfirm: state.toConfirm, sending: true });
    try {
      const typed = new FormData(event.currentTarget);
      let input = { ...form.given, ...Object.fromEntries(fields.map((field) => [field.name, valueOf(field, typed)])) };
      input = state.toConfirm ?? { ...input, ...(await form.prepare?.(input)) };
      if (form.confirm && !state.toConfirm) setState({ toConfirm: input });
      else await send(input);
    } catch (error) {
      const field = fields.find(({ name }) => error instanceof FieldError && error.field === name)?.name;
      setState({ fault: { field, message: messageOf(error) } });
    }
    attempt.busy = false;
  }

  const { sending, toConfirm, fault, secret } = state;
  const close = () => attempt.busy || dialog.current?.close();
  /** @param {Event} event */
  const stayIfBusy = (event) => attempt.busy && event.preventDefault();
  /** The second half of a double click must not agree to what the first half brought up. @param {MouseEvent} event */
  const ignoreRepeat = (event) => event.detail > 1 && event.preventDefault();
  return html`<dialog ref=${dialog} aria-labelledby="dialog-title" onclose=${closed} oncancel=${stayIfBusy}>
    <h2 id="dialog-title">${form.title}</h2>
    ${
      secret
        ? html`<p>${form.secret} is shown this once. Copy it now.</p>
            <pre class="secret" tabindex="0">${secret}</pre>
            <footer class="actions"><button class="primary" onClick=${close}>Done</button></footer>`
        : html`<form onSubmit=${submit}>
            <div hidden=${Boolean(toConfirm)}>
              ${form.intro && html`<p class="intro">${form.intro}</p>`}
              ${fields.map((field) => showField(field, fault?.field === field.name ? fault.message : undefined))}
            </div>
            ${toConfirm && html`<div class="notice confirm" tabindex="-1">${form.confirm?.(toConfirm)}</div>`}
            ${fault && !fault.field && html`<p class="notice bad" role="alert">${fault.message}</p>`}
            <footer class="actions">
              <button type="button" onClick=${toConfirm ? () => attempt.busy || setState({}) : close}>
                ${toConfirm ? 'Back' : 'Close'}
              </button>
              <button class=${form.danger ? 'danger' : 'primary'} aria-disabled=${sending} onClick=${ignoreRepeat}>
                ${form.confirm && !toConfirm ? 'Review' : form.verb}
              </button>
            </footer>
          </form>`
    }
  </dialog>`;
}
