import { html, useState } from '../vendor/standalone.module.js';
import { useQuery } from '../lib/query.js';
import { showEmpty, showWaiting } from './layout.js';

/** @import { PageInfo, Query } from '../../schema.js' */
/** @import { View } from './show.js' */
/**
 * @template T
 * @typedef {[heading: string, cell: (row: T) => View, align?: 'right']} Column
 */

/**
 * @template T
 * @param {T[]} rows
 * @param {Column<T>[]} columns
 * @param {View} empty
 * @returns {View}
 */
export function showTable(rows, columns, empty) {
  if (rows.length === 0) return showEmpty(empty);
  return html`<div class="scroll">
    <table>
      <thead>
        <tr>
          ${columns.map(([heading, , align]) => html`<th scope="col" class=${align}>${heading}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.map(
          (row) =>
            html`<tr key=${/** @type {{id?: string}} */ (row).id}>
              ${columns.map(([heading, cell, align]) => html`<td class=${align} data-label=${heading}><div>${cell(row)}</div></td>`)}
            </tr>`,
        )}
      </tbody>
    </table>
  </div>`;
}

/**
 * @template T
 * @typedef {object} List
 * @property {string} query it takes `$after`, and selects `PAGE_INFO`
 * @property {object} [variables]
 * @property {(data: Query) => {nodes: T[], pageInfo: PageInfo} | undefined} page
 * @property {Column<T>[]} columns
 * @property {View} empty
 * @property {number} [pollMs]
 */

export const PAGE_INFO = 'pageInfo { hasNextPage endCursor }';

/** A connection, a page at a time. Other variables start it anew. @template T @param {List<T>} list @returns {View} */
export const showList = (list) => html`<${Pages} key=${list.query + JSON.stringify(list.variables)} ...${list} />`;

/** @template T @param {List<T>} props @returns {View} */
function Pages({ query, variables, page, columns, empty, pollMs }) {
  const [cursors, setCursors] = useState(/** @type {unknown[]} */ ([]));
  const { data, error } = useQuery(query, { ...variables, after: cursors.at(-1) }, pollMs);
  const shown = data && page(data);
  const { hasNextPage, endCursor } = shown?.pageInfo ?? {};
  return html`${shown ? showTable(shown.nodes, columns, empty) : showWaiting(error)}
  ${
    (hasNextPage || cursors.length > 0) &&
    html`<footer class="actions">
      <button disabled=${cursors.length === 0} onClick=${() => setCursors(cursors.slice(0, -1))}>Previous</button>
      <button disabled=${!hasNextPage} onClick=${() => setCursors([...cursors, endCursor])}>Next</button>
    </footer>`
  }`;
}
