// The filters above a list. Each is a part of the address.

import { html, useLayoutEffect, useState } from '../vendor/standalone.module.js';
import { dateFormat, plusDays, today } from '../lib/calendar.js';
import { words } from '../lib/format.js';
import { useQuery } from '../lib/query.js';
import { filtered } from '../lib/route.js';
import { describe, findHolders, FOUND, onlyMatch } from '../lib/search.js';
import { read, showField } from './field.js';

/** @import { Period } from '../lib/calendar.js' */
/** @import { Found } from '../lib/search.js' */
/** @import { Field, Typed } from './field.js' */
/** @import { View } from './show.js' */

/** @param {Record<string, string>} changes */
const apply = (changes) => (location.hash = filtered(changes));

/** Links that set one filter. @param {string} filter @param {string} chosen @param {string[]} values @returns {View} */
export const showChoices = (filter, chosen, values) =>
  html`<nav class="choices" aria-label=${filter}>
    ${values.map((value) => html`<a href=${filtered({ [filter]: value })} aria-current=${value === chosen ? 'true' : undefined}>${words(value)}</a>`)}
  </nav>`;

/** One that an address may have wrong. @param {string | undefined} asked @param {string[]} values @returns {string} */
export const oneOf = (asked, values) => values.find((value) => value === asked?.toUpperCase()) ?? String(values[0]);

/** The status to filter a list by. @param {string} chosen @returns {string | undefined} */
export const unlessAll = (chosen) => (chosen === 'ALL' ? undefined : chosen);

/** @param {string} name @param {string} label @param {string} chosen @param {[string, string][]} options @returns {View} */
export const showSelect = (name, label, chosen, options) =>
  showField({ name: `filter-${name}`, label, options }, chosen, (value) => apply({ [name]: String(value) }));

/**
 * It applies on Enter, on leaving it, on a pick, and once it is empty.
 * @param {{field: Field, current: Typed, changesFor: (value: any) => Record<string, string>, attributes?: object}} props
 * @returns {View}
 */
function Filter({ field, current, changesFor, attributes }) {
  const [state, setState] = useState(/** @type {{typed?: Typed, fault?: string}} */ ({}));
  useLayoutEffect(() => setState({}), [JSON.stringify(current)]);
  /** @param {Typed} typed */
  const submit = async (typed) => {
    if (typed === '') return apply(changesFor(undefined));
    const { value, problem } = read(field, typed);
    const needsPick = field.kind === 'holder' && typeof value === 'string';
    const chosen = needsPick ? onlyMatch(await (field.find ?? findHolders)(value).catch(() => [])) : value;
    if (chosen) apply(changesFor(chosen));
    else setState({ typed, fault: problem ?? 'Choose one from the list.' });
  };
  /** @param {Typed} typed */
  const change = (typed) => {
    setState({ typed });
    if (typed === '' || typeof typed === 'object') submit(typed);
  };
  /** @param {Event & {currentTarget: HTMLFormElement}} event */
  const onSubmit = (event) => {
    event.preventDefault();
    const text = event.currentTarget.querySelector('input')?.value ?? '';
    if (text !== (typeof current === 'object' ? current.title : current)) submit(text);
  };
  const onChange =
    field.kind === 'holder'
      ? undefined
      : (/** @type {Event & {currentTarget: HTMLInputElement}} */ event) => submit(event.currentTarget.value);
  return html`<form onSubmit=${onSubmit}>
    ${showField({ ...field, name: `filter-${field.name}` }, state.typed ?? current, change, state.fault, { onChange, ...attributes })}
  </form>`;
}

/** @param {string} name @param {string} label @param {string} placeholder @param {string} [current] @returns {View} */
export const showTextFilter = (name, label, placeholder, current = '') =>
  html`<${Filter}
    field=${{ name, label }}
    current=${current}
    attributes=${{ placeholder }}
    changesFor=${(text = '') => ({ [name]: text })}
  />`;

/** A text such as `invoice=A-7`, which matches a string. @param {string} [text] @returns {object | undefined} */
export function metadataIn(text) {
  const [, key, value] = text?.match(/^\s*([^=:]*?)\s*(?:[=:]\s*(.*?))?\s*$/s) ?? [];
  return key ? { [key]: value ?? '' } : undefined;
}

/** @param {Period | undefined} period @param {string} [label] @returns {View} */
export function showPeriodFilter(period, label = 'Date') {
  const weekdays = [2, 3, 4, 5, 6, 7].map((back) =>
    dateFormat({ weekday: 'long', timeZone: 'UTC' }, 'en').format(Date.parse(plusDays(today(), -back))),
  );
  const suggested = ['Today', 'Yesterday', ...weekdays.map((day) => `Last ${day}`), 'This month', 'Last month'];
  return html`<${Filter}
      field=${{ name: 'date', label, kind: 'period' }}
      current=${period ? [...new Set([period.from, period.to])].join(' to ') : ''}
      attributes=${{ placeholder: 'Last Tuesday, or May', list: 'periods' }}
      changesFor=${(/** @type {Period | undefined} */ period) => ({ from: period?.from ?? '', to: period?.to ?? '' })}
    /><datalist id="periods">${suggested.map((text) => html`<option value=${text} />`)}</datalist>`;
}

/** @param {{name: string, label: string, id?: string, find?: (text: string) => Promise<Found[]>}} props @returns {View} */
export function ObjectFilter({ name, label, id, find }) {
  const { data } = useQuery(`query($id: ID!) { node(id: $id) { ${FOUND} } }`, { id: id ?? '' });
  return html`<${Filter}
    field=${{ name, label, kind: 'holder', find }}
    current=${data?.node ? describe(data.node) : (id ?? '')}
    attributes=${{ placeholder: 'Name or id' }}
    changesFor=${(/** @type {Found | undefined} */ found) => ({ [name]: found?.id ?? '' })}
  />`;
}
