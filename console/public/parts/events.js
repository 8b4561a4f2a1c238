import { html } from '../vendor/standalone.module.js';
import { useQuery } from '../lib/query.js';
import { Card, showEmpty, showWaiting } from './layout.js';
import { showAmount, showFromNow, showLink, showTime } from './show.js';

/** @import { Event } from '../../schema.js' */
/** @import { View } from './show.js' */

const TIMELINE = 'query($objectId: ID) { events(objectId: $objectId, first: 100) { nodes { id type createdAt } } }';

/** An asset's events name it by its code, which has no page. @param {Event} event @returns {View} */
export const showEventObject = ({ type, objectId }) =>
  type === 'asset.created' ? objectId : showLink({ id: objectId });

/** @param {Event} event @returns {View} */
function showGist({ data }) {
  const amount = data.resolution?.amount ?? data.committedAmount ?? data.amount ?? data.expiredAmount;
  return amount ? showAmount(amount, data.asset?.code ?? data.currency) : data.name;
}

/** @param {Event[]} events @returns {View} */
export function showFeed(events) {
  if (events.length === 0) return showEmpty('Every change to the books appears here as it happens.');
  return html`<ol class="feed">
    ${events.map(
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
  const { data, error } = useQuery(TIMELINE, { objectId });
  const events = data?.events.nodes;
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
