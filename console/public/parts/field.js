// The fields of a form. Each shows how its text was read.

import { html } from '../vendor/standalone.module.js';
import { grouped } from '../lib/format.js';
import { readPeriod, readTime } from '../lib/read-date.js';
import { readAmount, readCount, readDuration, readPercent } from '../lib/read-number.js';
import { findHolders } from '../lib/search.js';
import { assetOf, session } from '../lib/session.js';
import { Finder } from './finder.js';
import { showText } from './show.js';

/** @import { Reading } from '../lib/read-number.js' */
/** @import { Found } from '../lib/search.js' */
/** @import { View } from './show.js' */

/**
 * @typedef {object} Field
 * @property {string} name
 * @property {string} label
 * @property {string} [at] where a refusal places it in the mutation's input, if not under its name
 * @property {keyof typeof READERS | 'switch' | 'holder'} [kind] text, if left out
 * @property {string} [asset] of an amount
 * @property {[value: string, label: string][]} [options]
 * @property {(text: string) => Promise<Found[]>} [find] a holder, if it can be more than a wallet or an account
 * @property {Typed | null} [initial]
 * @property {boolean} [optional] if it is empty, it is left out of the input
 * @property {string} [hint]
 * @property {string} [section] the heading that it stands under
 */
/** A text, a switch's state, or a holder that was picked. @typedef {string | boolean | Found} Typed */

/** @param {string} [code] @returns {{code: string, scale: number}} */
const unitOf = (code) => assetOf(code) ?? { code: '', scale: 0 };

/** @satisfies {Record<string, (text: string, field: Field) => Reading>} */
const READERS = {
  text: (text) => ({ value: text }),
  list: (text) => ({ value: text.split(/[\s,]+/).filter(Boolean) }),
  amount: (text, { asset }) => readAmount(text, unitOf(asset)),
  'signed amount': (text, { asset }) => readAmount(text, unitOf(asset), { signed: true }),
  percent: readPercent,
  count: readCount,
  duration: readDuration,
  'past time': (text) => readTime(text, -1),
  'future time': (text) => readTime(text, 1),
  period: readPeriod,
};

/** @param {string | undefined} asset @param {string | null} [initial] @returns {Field} */
export const amountField = (asset, initial) => ({
  name: 'amount',
  label: 'Amount',
  kind: 'amount',
  asset,
  initial: initial && grouped(initial),
});

/** It is not shown where there is no choice. @param {string} [initial] @returns {Field} */
export const assetField = (initial) => ({
  name: 'asset',
  label: 'Asset',
  options: session.assets.map(({ code }) => [code, code]),
  initial,
});

/** @type {Field} */
export const DESCRIPTION = { name: 'description', label: 'Description', optional: true, hint: 'Statements show it.' };
/** @type {Field} */
export const REFERENCE = {
  name: 'reference',
  label: 'Reference',
  optional: true,
  hint: 'Such as an order number, to find it by.',
};
/** @type {Field} */
export const EFFECTIVE_AT = {
  name: 'effectiveAt',
  label: 'Date',
  kind: 'past time',
  optional: true,
  hint: 'An earlier date for statements.',
};

/** @param {Field} field @returns {Typed} */
export const initialOf = ({ initial, options, kind }) =>
  initial ?? options?.[0]?.[0] ?? (kind === 'switch' ? false : '');

/** A holder that was not picked is read as its text. @param {Field} field @param {Typed} typed @returns {Reading} */
export function read(field, typed) {
  const { kind = 'text', optional } = field;
  if (typeof typed !== 'string') return { value: typed, shown: typeof typed === 'object' ? (typed.detail ?? '') : '' };
  if (!typed.trim()) return optional ? {} : { problem: 'This is needed.' };
  return kind === 'switch' || kind === 'holder' ? { value: typed.trim() } : READERS[kind](typed.trim(), field);
}

/**
 * A problem is shown once `fault` has it, since a text is wrong while it is half typed. A question is asked at once.
 * @param {Field} field @param {Typed} typed @param {(typed: Typed) => void} change @param {string} [fault] @param {object} [more] attributes
 * @returns {View}
 */
export function showField(field, typed, change, fault, more) {
  const { name, label, kind, options, optional, hint, find = findHolders } = field;
  if (options?.length === 1 && !fault) return null;
  const [id, { shown, problem, choices = [] }] = [`field-${name}`, read(field, typed)];
  const common = { id, name, 'aria-invalid': fault ? 'true' : undefined, 'aria-describedby': `${id}-remark`, ...more };
  /** @param {Event & {currentTarget: HTMLInputElement}} event */
  const onInput = ({ currentTarget: input }) => change(kind === 'switch' ? input.checked : input.value);
  const inputMode = kind === 'amount' || kind === 'percent' ? 'decimal' : kind === 'count' ? 'numeric' : undefined;
  let control = html`<input
    ...${common}
    type="text"
    inputmode=${inputMode}
    autocomplete="off"
    value=${typed}
    onInput=${onInput}
  />`;
  if (kind === 'switch') control = html`<input ...${common} type="checkbox" checked=${typed} onChange=${onInput} />`;
  if (kind === 'holder') {
    const text = typeof typed === 'object' ? typed.title : typed;
    control = html`<${Finder} attributes=${common} text=${text} onText=${change} find=${find} onPick=${change} />`;
  }
  if (options) {
    control = html`<select ...${common} onChange=${onInput}>
      ${options.map(([value, text]) => html`<option value=${value} selected=${value === typed}>${text}</option>`)}
    </select>`;
  }
  /** @param {[string, string]} choice */
  const showChoice = ([text, label]) =>
    html`<button type="button" onClick=${() => (change(text), document.getElementById(id)?.focus())}>
      ${problem ? label : `Or ${label}?`}
    </button>`;
  const readAs = shown && (kind === 'holder' ? showText(shown) : `Read as ${shown}`);
  return html`<div class=${kind === 'switch' ? 'field switch' : 'field'} key=${name}>
    <label for=${id}>${label}${optional && html`<span class="muted">${' (optional)'}</span>`}</label>
    ${control}
    <div class="remark">
      <p id="${id}-remark" class=${fault ? 'refusal' : 'muted'} role=${fault && 'alert'}>
        ${fault ?? ((choices.length > 0 && problem) || readAs || hint)}
      </p>
      ${choices.map(showChoice)}
    </div>
  </div>`;
}
