// The fields of a form, and how their text becomes a mutation's input.

import { html } from '../vendor/standalone.module.js';
import { FieldError } from '../lib/lookup.js';

/** @import { View } from './show.js' */

/**
 * @typedef {object} Field
 * @property {string} name that of the mutation's input, so that a refusal finds its field
 * @property {string} label
 * @property {'amount' | 'integer' | 'time' | 'switch' | 'list'} [kind] text, if left out
 * @property {[value: string, label: string][]} [options]
 * @property {string | number | boolean | null} [initial]
 * @property {boolean} [optional] if it is empty, it is left out of the input
 * @property {string} [hint]
 */

/** @type {Field} */
export const AMOUNT = { name: 'amount', label: 'Amount', kind: 'amount' };
/** @type {Field} */
export const DESCRIPTION = { name: 'description', label: 'Description', optional: true, hint: 'Statements show it.' };
/** @type {Field} */
export const REFERENCE = {
  name: 'reference',
  label: 'Reference',
  optional: true,
  hint: 'Your own text to find it by.',
};

/** @param {Field} field @param {FormData} form @returns {unknown} */
export function valueOf({ name, kind, optional }, form) {
  if (kind === 'switch') return form.has(name);
  const text = String(form.get(name) ?? '').trim();
  if (!text && optional) return undefined;
  if (!text) throw new FieldError(name, 'This is needed.');
  if (kind === 'list') return text.split(/[\s,]+/).filter(Boolean);
  if (kind === 'time') return new Date(text).toISOString();
  if (kind !== 'integer') return text;
  if (!/^\d{1,9}$/.test(text)) throw new FieldError(name, 'Give a whole number of at most 9 digits.');
  return Number(text);
}

/** @param {Field} field @param {string | undefined} refusal @returns {View} */
export function showField({ name, label, kind, options, initial, optional, hint }, refusal) {
  const id = `field-${name}`;
  const common = { id, name, 'aria-invalid': refusal ? 'true' : undefined, 'aria-describedby': `${id}-remark` };
  const inputMode = kind === 'amount' ? 'decimal' : kind === 'integer' ? 'numeric' : undefined;
  let control = html`<input
    ...${common}
    type=${kind === 'time' ? 'datetime-local' : 'text'}
    max=${kind === 'time' ? '9999-01-01T00:00' : undefined}
    inputmode=${inputMode}
    autocomplete="off"
    defaultValue=${initial ?? ''}
  />`;
  if (kind === 'switch') control = html`<input ...${common} type="checkbox" defaultChecked=${initial} />`;
  if (options) {
    const option = (/** @type {[string, string]} */ [value, text]) =>
      html`<option value=${value} defaultSelected=${value === initial}>${text}</option>`;
    control = html`<select ...${common}>
      ${options.map(option)}
    </select>`;
  }
  return html`<div class=${kind === 'switch' ? 'field switch' : 'field'} key=${name}>
    <label for=${id}>${label}${optional && html`<span class="muted">${' (optional)'}</span>`}</label>
    ${control}
    <p id="${id}-remark" class=${refusal ? 'refusal' : 'muted'} role=${refusal && 'alert'}>${refusal ?? hint}</p>
  </div>`;
}

/** For a field of the kind `time`, in the browser's zone. @param {number} ms @returns {string} */
export const localTime = (ms) => new Date(ms - new Date(ms).getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
