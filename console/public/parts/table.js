import { html } from '../vendor/standalone.module.js';
import { useQuery } from '../lib/query.js';
import { currentRoute, href } from '../lib/route.js';
import { showEmpty, showWaiting } from './layout.js';

/** @import { PageInfo, Query } from '../../schema.js' */
/** @import { View } from './show.js' */
/**
 * A phone gives a row two lines. The first has the first column and the `figure`. The second has the others, of which a
 * `long` one is cut to fit. One that is `wide` is left out there.
 * @template T
 * @typedef {[heading: string, cell: (row: T) => View, place?: 'figure' | 'long' | 'wide' | 'wide figure' | 'action']} Column
 */

/**
 * @template T
 * @param {T[]} rows
 * @param {(Column<T> | false)[]} offered
 * @param {View} empty
 * @returns {View}
 */
export function showTable(rows, offered, empty) {
  if (rows.length === 0) return showEmpty(empty);
  const columns = offered.filter((column) => column !== false);
  return html`<table>
    <thead>
      <tr>
        ${columns.map(([heading, , place]) => html`<th scope="col" class=${place}><span class=${place === 'action' ? 'unseen' : ''}>${heading}</span></th>`)}
      </tr>
    </thead>
    <tbody>
      ${rows.map(
        (row) =>
          html`<tr key=${/** @type {{id?: string}} */ (row).id}>
            ${columns.map(([, cell, place]) => html`<td class=${place}>${cell(row)}</td>`)}
          </tr>`,
      )}
    </tbody>
  </table>`;
}

/**
 * @template T
 * @typedef {object} List
 * @property {string} [name] tells its page from that of another list in the same address
 * @property {string} query it takes `$after`, and selects `PAGE_INFO`
 * @property {object} [variables]
 * @property {(data: Query, note: string) => {nodes: T[], pageInfo: Pick<PageInfo, 'hasNextPage' | 'endCursor'>} | undefined} page
 *   Its `endCursor` may end in `~` and a note, which the next page gets.
 * @property {(Column<T> | false)[]} columns
 * @property {View} empty
 * @property {number} [pollMs]
 */

export const PAGE_INFO = 'pageInfo { hasNextPage endCursor }';

/** A connection, a page at a time. The address has the cursors that led to the page. @template T @param {List<T>} list @returns {View} */
export const showList = (list) => html`<${Pages} ...${list} />`;

/** @template T @param {List<T>} props @returns {View} */
function Pages({ name, query, variables, page, columns, empty, pollMs }) {
  const [{ path, filters }, filter] = [currentRoute(), name ? `${name}-page` : 'page'];
  const cursors = filters[filter]?.split('.') ?? [];
  const [after, note = ''] = cursors.at(-1)?.split('~') ?? [];
  const { data, error } = useQuery(query, { ...variables, after }, pollMs);
  const shown = data && page(data, note);
  const { hasNextPage, endCursor } = shown?.pageInfo ?? {};
  /** It stays while a page loads, and so keeps the focus. @param {string} label @param {unknown[] | false} cursors @returns {View} */
  const showStep = (label, cursors) =>
    html`<button
      aria-disabled=${!cursors}
      onClick=${() => cursors && (location.hash = href(path, { ...filters, [filter]: cursors.join('.') }))}
    >
      ${label}
    </button>`;
  return html`<div>
      ${shown ? showTable(shown.nodes, columns, hasNextPage || after ? 'Nothing more on this page.' : empty) : showWaiting(error)}
    </div>
    ${
      (hasNextPage || after) &&
      html`<footer class="actions">
        ${showStep('Previous', cursors.length > 0 && cursors.slice(0, -1))}
        ${showStep('Next', Boolean(hasNextPage) && [...cursors, endCursor])}
      </footer>`
    }`;
}
