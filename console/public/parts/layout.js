import { html, useEffect } from '../vendor/standalone.module.js';
import { useQuery } from '../lib/query.js';
import { isolated } from '../lib/format.js';
import { showStatus, showText } from './show.js';

/** @import { View } from './show.js' */

/** @param {{title: string, kind?: string, id?: string, status?: View, actions?: View, children?: View}} props @returns {View} */
export function Page({ title, kind, id, status, actions, children }) {
  useEffect(() => {
    document.title = `${isolated(title)} · Earmark`;
  }, [title]);
  return html`<header class="page">
      <div>
        ${kind && html`<p class="muted">${kind} <code>${id}</code></p>`}
        <div class="title">
          <h1>${showText(title)}</h1>
          ${typeof status === 'string' ? showStatus(status) : status}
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
  html`<${Page} title="Not found"
    ><${Card}>${showEmpty(`Nothing that this key may see goes by “${isolated(what)}”.`)}<//><//
  >`;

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
