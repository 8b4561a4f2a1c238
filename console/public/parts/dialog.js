// Every change goes through one dialog. One that moves money is sent only from its review.

import { html, useEffect, useLayoutEffect, useRef, useState } from '../vendor/standalone.module.js';
import { leavesDoubt, messageOf, mutate, newIdempotencyKey } from '../lib/api.js';
import { isolated } from '../lib/format.js';
import { refresh } from '../lib/live.js';
import { go } from '../lib/route.js';
import { sendOnce, unanswered } from '../lib/unanswered.js';
import { read, showField } from './field.js';
import { callsOf, FieldError, placed, stateOf } from './form.js';
import { preview, sentencesOf, showOutcome, showSentences } from './review.js';

/** @import { AccountChange } from '../../schema.js' */
/** @import { Call, Payload } from '../lib/api.js' */
/** @import { Field, Typed } from './field.js' */
/** @import { Form } from './form.js' */
/** @import { View } from './show.js' */
/** @typedef {{send: () => Promise<void>, sentences: string[], accounts: AccountChange[]}} Review */

const TOAST_MS = 5000;
const SETTLE_FIRST = 'First settle the action at the top of the page, whose outcome is not known.';

/** @type {(form: Form) => void} */
let open = () => {};

/** @param {string} label @param {Form} form @param {boolean} [primary] @returns {View} */
export const showAction = (label, form, primary) =>
  html`<button class=${primary ? 'primary' : ''} onClick=${() => open(form)}>${label}</button>`;

const showUnanswered = () => document.getElementById('unanswered')?.focus();

/** It stands outside the screens, so that a live update never takes an open form away. @returns {View} */
export function DialogHost() {
  const [form, setForm] = useState(/** @type {Form | null} */ (null));
  const [toast, setToast] = useState({ text: '' });
  open = (form) => {
    if (!form.moves || unanswered().length === 0) return setForm(form);
    setToast({ text: SETTLE_FIRST });
    showUnanswered();
  };
  useEffect(() => {
    if (!toast.text) return;
    const timer = setTimeout(() => setToast({ text: '' }), TOAST_MS);
    return () => clearTimeout(timer);
  }, [toast]);
  return html`${form && html`<${Dialog} form=${form} closed=${() => setForm(null)} announce=${setToast} />`}
    <p class="toast" role="status">${toast.text}</p>`;
}

/** @param {{form: Form, closed: () => void, announce: (toast: {text: string}) => void}} props @returns {View} */
function Dialog({ form, closed, announce }) {
  const dialog = useRef(/** @type {HTMLDialogElement | null} */ (null));
  // Not state: a second click, or Enter after the last letter, comes before the next render.
  const live = useRef({ busy: false, edits: /** @type {Record<string, Typed>} */ ({}) }).current;
  const [state, setState] = useState(
    /** @type {{busy?: boolean, review?: Review, fault?: {field?: string, message: string}, secret?: string}} */ ({}),
  );
  const { busy, review, fault, secret } = state;
  const { fields, typed } = stateOf(form, live.edits);
  const payloadFields = `${form.opens ? `made: ${form.opens} { id }` : ''} ${form.secret ? 'secret' : ''}`;
  useLayoutEffect(() => dialog.current?.showModal(), []);
  useLayoutEffect(() => {
    const wanted = ['.secret', '.review', '[aria-invalid]', '[role=alert]']
      .map((it) => dialog.current?.querySelector(it))
      .find(Boolean);
    if (wanted instanceof HTMLElement) wanted.focus();
    else if (!dialog.current?.contains(document.activeElement)) dialog.current?.querySelector('input')?.focus();
  }, [review, fault, secret]);

  /** @param {Payload} [payload] */
  function finish(payload) {
    announce({ text: form.done });
    if (payload?.made) go(payload.made.id);
    if (payload?.secret) setState({ secret: payload.secret });
    else dialog.current?.close();
  }

  /** @param {Call} call */
  async function showReview({ mutation, input }) {
    const call = { mutation, input: { ...input, idempotencyKey: newIdempotencyKey() } };
    const planned = await preview(call);
    if (planned.userErrors[0]) throw placed(planned.userErrors[0], fields);
    const sentences = [...sentencesOf(planned), ...(form.warning ? [form.warning] : [])];
    setState({ review: { send: () => confirm(call, sentences), sentences, accounts: planned.accounts } });
  }

  async function submit() {
    const calls = await callsOf(form, live.edits);
    if (form.moves && calls[0]) return showReview(calls[0]);
    // A higher overdraft covers pending reversals, and so moves money too.
    const plans = await Promise.all(calls.filter(({ input }) => input.accountId && input.overdraft).map(preview));
    const sentences = plans.flatMap(sentencesOf);
    if (sentences.length === 0) return save(calls);
    sentences.unshift('The overdraft covers what is owed. Lowering it again does not undo this.');
    setState({ review: { send: () => save(calls), sentences, accounts: plans.flatMap((plan) => plan.accounts) } });
  }

  /** @param {(Call & {prefix?: string})[]} calls */
  async function save(calls) {
    let payload;
    for (const [index, call] of calls.entries()) {
      payload = await mutate(call, payloadFields)
        .finally(refresh)
        .catch((error) => {
          throw leavesDoubt(error)
            ? new Error(`${messageOf(error)} It is not known whether this went through.`)
            : error;
        });
      const [refusal] = payload.userErrors;
      const saved = index > 0 ? ' The sections above this one were saved.' : '';
      if (refusal) throw placed({ ...refusal, message: refusal.message + saved }, fields, call.prefix);
    }
    finish(payload);
  }

  /** @param {Call} call @param {string[]} sentences */
  async function confirm(call, sentences) {
    // Another tab may have left one since this dialog opened.
    if (unanswered().length > 0) throw new Error(SETTLE_FIRST);
    try {
      const payload = await sendOnce({ ...call, title: form.title, sentences }, payloadFields);
      if (payload.userErrors[0]) throw placed(payload.userErrors[0], fields);
      finish(payload);
    } catch (error) {
      if (!leavesDoubt(error)) throw error;
      dialog.current?.close();
      showUnanswered();
    }
  }

  /** @param {() => Promise<void>} work */
  async function run(work) {
    if (live.busy || !dialog.current?.open) return;
    live.busy = true;
    setState({ review, busy: true });
    await work().catch((error) => {
      const field = fields.find(({ name }) => error instanceof FieldError && error.field === name)?.name;
      setState({ fault: { field, message: messageOf(error) } });
    });
    live.busy = false;
  }

  /** @param {Field} field @returns {View} */
  const show = (field) => {
    /** @param {Typed} value */
    const change = (value) => {
      live.edits[field.name] = value;
      setState({ fault: fault?.field === field.name ? undefined : fault });
    };
    return showField(field, typed[field.name] ?? '', change, fault?.field === field.name ? fault.message : undefined);
  };
  const close = () => live.busy || dialog.current?.close();
  const tone = form.danger ? 'danger' : 'primary';
  let body = html`<form key="form" onSubmit=${(/** @type {Event} */ event) => (event.preventDefault(), run(submit))}>
    ${form.intro && html`<p class="intro">${form.intro}</p>`} ${showSections(fields, show)}
    ${fault && !fault.field && html`<p class="notice bad" role="alert" tabindex="-1">${fault.message}</p>`}
    <footer class="actions">
      <button type="button" onClick=${close}>Dismiss</button>
      <button class=${form.moves ? 'primary' : tone} aria-disabled=${busy}>${form.moves ? 'Review' : form.verb}</button>
    </footer>
  </form>`;
  // It is no form and takes the focus, so Enter does nothing here. Nor does the second half of a double click.
  if (review) {
    body = html`<div key="review">
      <div class="review" tabindex="-1" role="group" aria-label="Review">
        ${showSentences(review.sentences)} ${form.moves && showNotes(fields, typed)} ${showOutcome(review.accounts)}
      </div>
      <footer class="actions">
        <button onClick=${() => live.busy || setState({})}>Back</button>
        <button
          class=${tone}
          aria-disabled=${busy}
          onClick=${(/** @type {MouseEvent} */ event) => event.detail > 1 || run(review.send)}
        >
          ${form.verb}
        </button>
      </footer>
    </div>`;
  }
  if (secret) {
    body = html`<p>${form.secret} is shown this once. Copy it now.</p>
      <pre class="secret" tabindex="0">${secret}</pre>
      <footer class="actions"><button class="primary" onClick=${close}>Done</button></footer>`;
  }
  /** @param {Event} event */
  const stayIfBusy = (event) => live.busy && event.preventDefault();
  const width = fields.some(({ section }) => section) && !review ? 'broad' : '';
  return html`<dialog
    ref=${dialog}
    class=${width}
    aria-labelledby="dialog-title"
    onclose=${closed}
    oncancel=${stayIfBusy}
  >
    <h2 id="dialog-title">${form.title}</h2>
    ${body}
  </dialog>`;
}

/** @param {Field[]} fields @param {(field: Field) => View} show @returns {View} */
const showSections = (fields, show) =>
  [...new Set(fields.map(({ section }) => section))].map((section) => {
    const shown = fields.filter((field) => field.section === section).map(show);
    return section
      ? html`<fieldset key=${section}>
          <legend>${section}</legend>
          ${shown}
        </fieldset>`
      : shown;
  });

/** The texts, dates and durations of a form, as they were read. @param {Field[]} fields @param {Record<string, Typed>} typed @returns {View} */
const showNotes = (fields, typed) =>
  fields
    .filter(({ kind = 'text', options }) => !options && /text|time|duration/.test(kind))
    .map((field) => {
      const { value, shown = value } = read(field, typed[field.name] ?? '');
      return value && html`<p><span class="muted">${field.label}:</span> ${isolated(shown)}</p>`;
    });
