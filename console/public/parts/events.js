import { html } from '../vendor/standalone.module.js';
import { useQuery } from '../lib/query.js';
import { Card, showEmpty, showWaiting } from './layout.js';
import { showAmount, showFromNow, showLink, showTime } from './show.js';

/** @import { Event } from '../../schema.js' */
/** @import { View } from './show.js' */

const EVENTS = `query($objectId: ID, $first: Int) {
  events(objectId: $objectId, first: $first) { nodes { id type objectId data createdAt } }
}`;

/** An asset's events name it by its code, which has no page. @param {Event} event @returns {View} */
export const showEventObject = ({ type, objectId }) =>
  type === 'asset.created' ? objectId : showLink({ id: objectId });

/** @param {Event} event @returns {View} */
function showGist({ data }) {
  const amount = data.resolution?.amount ?? data.committedAmount ?? data.amount ?? data.expiredAmount;
  return amount ? showAmount(amount, data.asset?.code ?? data.currency) : data.name;
}

/** The latest events of the whole ledger. @returns {View} */
export function Feed() {
  const { data, error } = useQuery(EVENTS, { first: 10 });
  if (!data) return showWaiting(error);
  if (data.events.nodes.length === 0) return showEmpty('Every change to the books appears here as it happens.');
  return html`<ol class="feed">
    ${data.events.nodes.map(
      (event) =>
        html`<li key=${event.id}>
          ${showLink(event, event.type)}<span>${showGist(event)}</span>
          <span class="muted">${showEventObject(event)}</span><span class="muted">${showFromNow(event.createdAt)}</span>
        </li>`,
    )}
  </ol>`;
}

/** One object's events, oldest first. @param {{objectId: string}} props @returns {View} */
export function Timeline({ objectId }) {
  const { data, error } = useQuery(EVENTS, { objectId, first: 100 });
  const events = data && [...data.events.nodes].reverse();
  if (events?.length === 0) return null;
  return html`<${Card} title="Timeline">
    ${
      events
        ? html`<ol class="timeline">
            ${events.map((event) => html`<li key=${event.id}>${showLink(event, event.type)}<span class="muted">${showTime(event.createdAt)}</span></li>`)}
          </ol>`
        : showWaiting(error)
    }
  <//>`;
}
