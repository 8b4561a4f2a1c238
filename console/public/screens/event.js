import { html } from '../vendor/standalone.module.js';
import { showEventObject } from '../parts/events.js';
import { Card, objectScreen, Page } from '../parts/layout.js';
import { showFacts, showJson, showTime } from '../parts/show.js';

export const Event = objectScreen(
  'Event',
  'type sequence objectId actorId data createdAt',
  (/** @type {import('../../schema.js').Event} */ event) =>
    html`<${Page} kind="Event" id=${event.id} title=${event.type}>
      <${Card} title="Details">
        ${showFacts({
          Object: showEventObject(event),
          Sequence: event.sequence,
          'Caused by': event.actorId ? html`<code>${event.actorId}</code>` : 'The ledger itself',
          Time: showTime(event.createdAt),
          Data: showJson(event.data),
        })}
      <//>
    <//>`,
);
