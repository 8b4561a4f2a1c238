import { html } from '../vendor/standalone.module.js';
import { EVENT_WORDS, eventWords } from '../lib/event-words.js';
import { useQuery } from '../lib/query.js';
import { findAnything } from '../lib/search.js';
import { EVENT, showActor, showEventAmount, showEventObject } from '../parts/events.js';
import { ObjectFilter, showSelect } from '../parts/filters.js';
import { Card, objectScreen, Page } from '../parts/layout.js';
import { showFacts, showJson, showLink, showShortTime, showTime } from '../parts/show.js';
import { PAGE_INFO, showList } from '../parts/table.js';

/** @import { View } from '../parts/show.js' */

/** @type {[string, string][]} */
const TYPES = [
  ['', 'All'],
  ['payment.*', 'Anything about payments'],
  ['transfer.revers*', 'Anything about reversals'],
  ['reservation.*', 'Anything about reservations'],
  ...Object.entries(EVENT_WORDS).sort(([, left], [, right]) => left.localeCompare(right)),
];

/** @param {{filters: Record<string, string>}} props @returns {View} */
export function Events({ filters: { actor = '', type = '', object } }) {
  const { data } = useQuery('{ actors { id name } }');
  /** @type {[string, string][]} */
  const actors = data?.actors.map(({ id, name }) => [id, name]) ?? [];
  return html`<${Page} title="Events">
    <div class="filters">
      ${showSelect('actor', 'By', actor, [['', 'Anyone'], ...actors])} ${showSelect('type', 'Type', type, TYPES)}
      <${ObjectFilter} name="object" label="About" id=${object} find=${findAnything} />
    </div>
    <${Card}>
      ${showList({
        query: `query($actorId: ID, $types: [String!], $walletId: ID, $objectId: ID, $after: String) {
          events(actorId: $actorId, types: $types, walletId: $walletId, objectId: $objectId, newestFirst: true, after: $after) { nodes { ${EVENT} } ${PAGE_INFO} } }`,
        variables: {
          actorId: actor || undefined,
          types: type ? [type] : undefined,
          [object?.startsWith('wal_') ? 'walletId' : 'objectId']: object,
        },
        page: (data) => data.events,
        columns: [
          ['Event', (it) => showLink(it, eventWords(it.type))],
          ['About', showEventObject, 'long'],
          ['By', showActor, 'long'],
          ['Date', (it) => showShortTime(it.createdAt)],
          ['Amount', showEventAmount, 'figure'],
        ],
        empty: 'No event matches.',
      })}
    <//>
  <//>`;
}

export const Event = objectScreen(
  'Event',
  `${EVENT} sequence`,
  (/** @type {import('../../schema.js').Event} */ event) =>
    html`<${Page} kind="Event" id=${event.id} title=${eventWords(event.type)}>
      <${Card} title="Details">
        ${showFacts({
          About: showEventObject(event),
          By: showActor(event),
          Time: showTime(event.createdAt),
          Type: html`<code>${event.type}</code>`,
          Sequence: event.sequence,
          Data: showJson(event.data),
        })}
      <//>
    <//>`,
);
