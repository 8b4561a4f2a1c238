import { html } from '../vendor/standalone.module.js';
import { eventWords } from '../lib/event-words.js';
import { useQuery } from '../lib/query.js';
import { showAction } from '../parts/dialog.js';
import { Card, objectScreen, Page, showWaiting } from '../parts/layout.js';
import { showDeadline, showFacts, showFromNow, showLink, showStatus, showTime } from '../parts/show.js';
import { PAGE_INFO, showList, showTable } from '../parts/table.js';

/** @import { WebhookDelivery, WebhookEndpoint } from '../../schema.js' */
/** @import { Form } from '../parts/form.js' */
/** @import { View } from '../parts/show.js' */

const ENDPOINT = 'url types walletId enabled disabledReason createdAt';
const DELIVERY = 'status nextAttemptAt event { id type } attempts { at responseStatus error durationMs }';
/** An attempt makes no event. */
const POLL_MS = 2000;

/** @param {WebhookEndpoint} [endpoint] @returns {import('../parts/field.js').Field[]} */
const endpointFields = (endpoint) => [
  { name: 'url', label: 'URL', initial: endpoint?.url },
  {
    name: 'types',
    label: 'Events',
    kind: 'list',
    optional: true,
    initial: endpoint?.types?.join(', '),
    hint: 'Such as transfer.reversal.*, lot.expired. Without any, all.',
  },
];

/** @param {WebhookEndpoint} endpoint @returns {string} */
const statusOf = (endpoint) => (endpoint.enabled ? 'ENABLED' : 'DISABLED');

/** @param {WebhookEndpoint} endpoint @returns {string} */
const typesOf = (endpoint) => endpoint.types?.join(', ') ?? 'All';

/** @returns {View} */
export function Endpoints() {
  const { data, error } = useQuery(`{ webhookEndpoints { id ${ENDPOINT} } }`);
  /** @type {Form} */
  const create = {
    title: 'New webhook endpoint',
    verb: 'Create',
    mutation: 'createWebhookEndpoint',
    done: 'The endpoint is created.',
    secret: 'Its signing secret',
    fields: [
      ...endpointFields(),
      { name: 'after', label: 'Start after sequence', optional: true, hint: '0 sends the whole history.' },
    ],
  };
  /** @type {import('../parts/table.js').Column<WebhookEndpoint>[]} */
  const columns = [
    ['URL', (it) => showLink(it, it.url)],
    ['Events', typesOf, 'long'],
    ['Status', (it) => showStatus(statusOf(it))],
  ];
  return html`<${Card} title="Webhook endpoints" actions=${showAction('New endpoint', create)}>
    ${data ? showTable(data.webhookEndpoints, columns, 'No endpoint yet. One gets each event as a signed request.') : showWaiting(error)}
  <//>`;
}

/** @param {WebhookEndpoint} endpoint @returns {View} */
function showActions(endpoint) {
  const given = { endpointId: endpoint.id };
  /** @type {Form} */
  const edit = {
    title: 'Edit this endpoint',
    verb: 'Save',
    mutation: 'updateWebhookEndpoint',
    done: 'The endpoint is saved.',
    given,
    fields: [
      ...endpointFields(endpoint),
      {
        name: 'enabled',
        label: 'Enabled',
        kind: 'switch',
        initial: endpoint.enabled,
        hint: 'Enabled again, it catches up.',
      },
    ],
    input: ({ types = null, ...rest }) => ({ ...rest, types }),
  };
  /** @type {Form} */
  const rotate = {
    title: 'Rotate the secret',
    intro: 'Both secrets sign for 24 hours.',
    verb: 'Rotate',
    mutation: 'rotateWebhookSecret',
    done: 'The secret is rotated.',
    secret: 'The new secret',
    given,
  };
  /** @type {Form} */
  const remove = {
    title: 'Delete this endpoint',
    intro: 'Its deliveries go with it.',
    verb: 'Delete',
    mutation: 'deleteWebhookEndpoint',
    done: 'The endpoint is deleted.',
    danger: true,
    given,
  };
  return [showAction('Edit', edit), showAction('Rotate secret', rotate), showAction('Delete', remove)];
}

/** @param {WebhookDelivery} delivery @returns {View} */
const showRedeliver = ({ id, event }) =>
  showAction('Send again', {
    title: `Send ${event.type} again`,
    intro: 'It has the same webhook-id, so that the receiver can tell that it is a repeat.',
    verb: 'Send again',
    mutation: 'redeliverWebhook',
    done: 'The delivery is queued.',
    given: { deliveryId: id },
  });

export const Endpoint = objectScreen(
  'WebhookEndpoint',
  ENDPOINT,
  (/** @type {WebhookEndpoint} */ it) =>
    html`<${Page} kind="Webhook endpoint" id=${it.id} title=${it.url} status=${statusOf(it)} actions=${showActions(it)}>
      ${it.disabledReason && html`<p class="notice">${it.disabledReason}</p>`}
      <${Card} title="Details">
        ${showFacts({ Events: typesOf(it), 'Only for wallet': it.walletId && showLink({ id: it.walletId }), Created: showTime(it.createdAt) })}
      <//>
      <${Card} title="Deliveries">
        ${showList({
          query: `query($id: ID, $after: String) { webhookDeliveries(endpointId: $id, after: $after) { nodes { id ${DELIVERY} } ${PAGE_INFO} } }`,
          variables: { id: it.id },
          page: (data) => data.webhookDeliveries,
          pollMs: POLL_MS,
          columns: [
            ['Event', (delivery) => showLink(delivery, eventWords(delivery.event.type))],
            ['Status', (delivery) => showStatus(delivery.status)],
            ['Last answer', ({ attempts }) => attempts.at(-1)?.error ?? attempts.at(-1)?.responseStatus, 'long'],
            ['Next attempt', (delivery) => showFromNow(delivery.nextAttemptAt), 'wide'],
            ['Attempts', (delivery) => delivery.attempts.length, 'wide figure'],
            ['Action', showRedeliver, 'action'],
          ],
          empty: 'No matching event has happened yet.',
        })}
      <//>
    <//>`,
);

export const Delivery = objectScreen(
  'WebhookDelivery',
  `${DELIVERY} endpoint { id url }`,
  (/** @type {WebhookDelivery} */ it) =>
    html`<${Page}
      kind="Webhook delivery"
      id=${it.id}
      title=${eventWords(it.event.type)}
      status=${it.status}
      actions=${showRedeliver(it)}
    >
      <${Card} title="Details">
        ${showFacts({ Endpoint: showLink(it.endpoint, it.endpoint.url), Event: showLink(it.event, it.event.type), 'Next attempt': showDeadline(it.nextAttemptAt) })}
      <//>
      <${Card} title="Attempts">
        ${showTable(
          it.attempts,
          [
            ['Time', (attempt) => showTime(attempt.at)],
            ['HTTP status', (attempt) => attempt.responseStatus],
            ['Result', (attempt) => attempt.error ?? 'Delivered', 'long'],
            ['Took', (attempt) => `${attempt.durationMs} ms`, 'figure'],
          ],
          'It has not been tried yet.',
        )}
      <//>
    <//>`,
  POLL_MS,
);
