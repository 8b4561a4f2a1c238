import { html, useEffect } from '../vendor/standalone.module.js';
import { words } from '../lib/format.js';
import { useQuery } from '../lib/query.js';
import { currentRoute, go, href } from '../lib/route.js';
import { showStatus } from './show.js';

/** @import { View } from './show.js' */

/** @param {{title: string, kind?: string, id?: string, status?: string, actions?: View, children?: View}} props @returns {View} */
export function Page({ title, kind, id, status, actions, children }) {
  useEffect(() => {
    document.title = `${title} · Earmark`;
  }, [title]);
  return html`<header class="page">
      <div>
        ${kind && html`<p class="muted">${kind} <code>${id}</code></p>`}
        <div class="title">
          <h1>${title}</h1>
          ${status && showStatus(status)}
        </div>
      </div>
      <div class="actions">${actions}</div>
    </header>
    ${children}`;
}

/** @param {{title?: string, actions?: View, children: View}} props @returns {View} */
export const Card = ({ title, actions, children }) =>
  html`<section class="card" aria-label=${title}>
    ${
      (title || actions) &&
      html`<header>
        ${title && html`<h2>${title}</h2>`}
        <div class="actions">${actions}</div>
      </header>`
    }
    ${children}
  </section>`;

/** @param {View} text @returns {View} */
export const showEmpty = (text) => html`<p class="empty">${text}</p>`;

/** For data that has not come. @param {string | undefined} error @returns {View} */
export const showWaiting = (error) =>
  error ? html`<p class="notice bad" role="alert">${error}</p>` : showEmpty('Loading…');

/** @param {string} what @returns {View} */
export const showNotFound = (what) =>
  html`<${Page} title="Not found"><${Card}>${showEmpty(`Nothing that this key may see goes by “${what}”.`)}<//><//>`;

/**
 * Makes the screen of one kind of object, which is read by its id and kept current.
 * @template T
 * @param {string} type
 * @param {string} fields
 * @param {(object: T) => View} show
 * @param {number} [pollMs]
 * @returns {(props: {id: string}) => View}
 */
export const objectScreen = (type, fields, show, pollMs) =>
  function ObjectScreen({ id }) {
    const { data, error } = useQuery(
      `query($id: ID!) { node(id: $id) { ... on ${type} { id ${fields} } } }`,
      { id },
      pollMs,
    );
    if (!data) return showWaiting(error);
    return data.node ? show(/** @type {T} */ (data.node)) : showNotFound(id);
  };

/** Links that set one filter of the address. @param {string} filter @param {string} chosen @param {string[]} values @returns {View} */
export function showChoices(filter, chosen, values) {
  const { path, filters } = currentRoute();
  return html`<nav class="choices" aria-label=${filter}>
    ${values.map(
      (value) =>
        html`<a
          href=${href(path, { ...filters, [filter]: value })}
          aria-current=${value === chosen ? 'true' : undefined}
          >${words(value)}</a
        >`,
    )}
  </nav>`;
}

/** A box whose text becomes a filter of `path`. @param {{label: string, filter: string, path?: string}} props @returns {View} */
export function SearchBox({ label, filter, path }) {
  const route = currentRoute();
  /** @param {SubmitEvent & {currentTarget: HTMLFormElement}} event */
  const submit = (event) => {
    event.preventDefault();
    const text = String(new FormData(event.currentTarget).get('text')).trim();
    if (!path) return go(route.path, { ...route.filters, [filter]: text });
    event.currentTarget.reset();
    if (text) go(path, { [filter]: text });
  };
  return html`<form role="search" onSubmit=${submit}>
    <input
      type="search"
      name="text"
      aria-label=${label}
      placeholder=${label}
      defaultValue=${path ? '' : (route.filters[filter] ?? '')}
    />
  </form>`;
}

/** The status to filter a list by. @param {string} chosen @returns {string | undefined} */
export const unlessAll = (chosen) => (chosen === 'ALL' ? undefined : chosen);
