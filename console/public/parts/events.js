import { html } from '../vendor/standalone.module.js';
import { eventWords } from '../lib/event-words.js';
import { accountName } from '../lib/format.js';
import { useQuery } from '../lib/query.js';
import { href } from '../lib/route.js';
import { Card, showEmpty, showWaiting } from './layout.js';
import { ACCOUNT, showAmount, showFromNow, showLink, showText, showTime } from './show.js';

/** @import { Account, Event, Lot, Transfer } from '../../schema.js' */
/** @import { View } from './show.js' */

const STEP = 'id type objectId actorId actorName data createdAt';
export const EVENT = `${STEP} object { ... on Account ${ACCOUNT} ... on Lot { account ${ACCOUNT} }
  ... on Holdback { account ${ACCOUNT} } ... on Transfer { debitAccount ${ACCOUNT} creditAccount ${ACCOUNT} } }`;
const TIMELINE_LENGTH = 30;

/** @type {Record<string, string>} */
const NOUNS = {
  wal: 'Wallet',
  acc: 'Account',
  tr: 'Transfer',
  pay: 'Payment',
  rsv: 'Reservation',
  trr: 'Reversal',
  re: 'Refund',
  hb: 'Holdback',
  lot: 'Lot',
  ptr: 'Partner transfer',
  ten: 'Settings',
  whe: 'Webhook endpoint',
};

/** Whose it is, for an object that has no name of its own. @param {Event} event @returns {View[]} */
function showOwners({ object }) {
  const it = /** @type {Partial<Account & Pick<Lot, 'account'> & Pick<Transfer, 'debitAccount' | 'creditAccount'>>} */ (
    object ?? {}
  );
  const accounts = it.id ? [/** @type {Account} */ (it)] : [it.account, it.debitAccount, it.creditAccount];
  return accounts.flatMap((account) => (account ? [' to ', showText(accountName(account))] : [])).slice(1);
}

/** An asset's events name it by its code, which has no page. @param {Event} event @returns {View} */
export function showEventObject(event) {
  const { type, objectId: id, data } = event;
  const [name, owners] = [data.reference || data.name || data.externalId || data.description, showOwners(event)];
  if (!name && owners.length > 0) return html`<a href=${href(id)}>${owners}</a>`;
  return type === 'asset.created' ? id : showLink({ id }, name || NOUNS[id.split('_')[0] ?? '']);
}

/** What it moved or held. @param {Event} event @returns {View} */
export function showEventAmount({ type, data }) {
  /** @type {Record<string, string | undefined>} */
  const particular = {
    'payment.posted': data.amountPosted,
    'payment.reversed': undefined,
    'reservation.committed': data.committedAmount,
    'reservation.partly_committed': data.committedAmount,
    'reservation.released': data.releasedAmount,
    'reservation.expired': data.releasedAmount,
    'holdback.released': data.releasedAmount,
    'lot.expired': data.expiredAmount,
  };
  return showAmount(
    type in particular ? particular[type] : (data.resolution?.amount ?? data.amount),
    data.asset?.code ?? data.currency,
  );
}

/** @param {Event} event @returns {View} */
export const showActor = ({ actorId, actorName }) =>
  actorId && actorName
    ? html`<a href=${href('events', { actor: actorId })}>${showText(actorName)}</a>`
    : actorId
      ? 'An API key'
      : 'Earmark';

/** Who caused an object's first event. @param {{objectId: string}} props @returns {View} */
export function Maker({ objectId }) {
  const { data } = useQuery(
    'query($objectId: ID) { events(objectId: $objectId, first: 1) { nodes { actorId actorName } } }',
    { objectId },
    Infinity,
  );
  return data?.events.nodes.map(showActor);
}

/** @param {Event[]} events @returns {View} */
export function showFeed(events) {
  if (events.length === 0) return showEmpty('Every change to the books appears here as it happens.');
  return html`<ol class="feed">
    ${events.map(
      (event) =>
        html`<li key=${event.id}>
          ${showLink(event, eventWords(event.type))}<span>${showEventAmount(event)}</span>
          <span class="muted">${showEventObject(event)}</span><span class="muted">${showFromNow(event.createdAt)}</span>
        </li>`,
    )}
  </ol>`;
}

/** One object's latest events, oldest first. @param {{objectId: string}} props @returns {View} */
export function Timeline({ objectId }) {
  const { data, error } = useQuery(
    `query($objectId: ID) { events(objectId: $objectId, newestFirst: true, first: ${TIMELINE_LENGTH}) { nodes { ${STEP} } pageInfo { hasNextPage } } }`,
    { objectId },
  );
  if (data?.events.nodes.length === 0) return null;
  /** @param {Event} event */
  const showStep = (event) =>
    html`<li key=${event.id}>
      <span>${showLink(event, eventWords(event.type))} ${showEventAmount(event)}</span>
      <span class="muted">${showTime(event.createdAt)}, by ${showActor(event)}</span>
    </li>`;
  return html`<${Card}
    title="Timeline"
    actions=${data?.events.pageInfo.hasNextPage && html`<a href=${href('events', { object: objectId })}>Earlier events</a>`}
  >
    ${
      data
        ? html`<ol class="timeline">
            ${[...data.events.nodes].reverse().map(showStep)}
          </ol>`
        : showWaiting(error)
    }
  <//>`;
}
