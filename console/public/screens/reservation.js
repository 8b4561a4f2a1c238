import { html } from '../vendor/standalone.module.js';
import { grouped } from '../lib/format.js';
import { walletIn } from '../lib/lookup.js';
import { assetOptions, may } from '../lib/session.js';
import { Timeline } from '../parts/events.js';
import { AMOUNT, localTime, REFERENCE } from '../parts/field.js';
import { showAction } from '../parts/form.js';
import { Card, objectScreen, Page } from '../parts/layout.js';
import {
  showAmount,
  showDeadline,
  showFacts,
  showFromNow,
  showJson,
  showLink,
  showStatus,
  showTime,
  showWallet,
  WALLET,
} from '../parts/show.js';
import { PAGE_INFO, showList, showTable } from '../parts/table.js';

/** @import { Reservation as ReservationData, Wallet } from '../../schema.js' */
/** @import { Form } from '../parts/form.js' */
/** @import { View } from '../parts/show.js' */

const FIELDS = `status amount committedAmount asset { code } reference expiresAt createdAt wallet ${WALLET}`;
const HOUR_MS = 3_600_000;

/** @type {import('../parts/field.js').Field} */
export const LOT_ORDER = {
  name: 'lotSelection',
  label: 'Lots to take first',
  options: [
    ['FIFO', 'Oldest'],
    ['LIFO', 'Newest'],
    ['EXPIRING_FIRST', 'Soonest to expire'],
  ],
  hint: 'It matters only for an asset with lots.',
};

/** @param {Wallet} [wallet] @returns {Form} */
export const reserveForm = (wallet) => ({
  title: 'New reservation',
  verb: 'Reserve',
  mutation: 'createReservation',
  done: 'The amount is reserved.',
  keyed: true,
  opens: 'reservation',
  fields: [
    { name: 'walletId', label: 'Wallet', initial: wallet?.id, hint: 'Its id or external id.' },
    { name: 'asset', label: 'Asset', options: assetOptions(), initial: wallet?.accounts[0]?.asset.code },
    AMOUNT,
    {
      name: 'expiresAt',
      label: 'Expires',
      kind: 'time',
      optional: true,
      hint: "Without a time it lasts the tenant's default.",
    },
    LOT_ORDER,
    REFERENCE,
  ],
  prepare: async ({ walletId, lotSelection }) => ({
    walletId: (await walletIn('walletId', walletId)).id,
    lotSelection: { strategy: lotSelection },
  }),
});

/** @param {{walletId?: string, status?: string, reference?: string}} variables @returns {View} */
export const showReservations = (variables) =>
  showList({
    query: `query($walletId: ID, $status: ReservationStatus, $reference: String, $after: String) {
      reservations(walletId: $walletId, status: $status, reference: $reference, after: $after) { nodes { id ${FIELDS} } ${PAGE_INFO} } }`,
    variables,
    page: (data) => data.reservations,
    columns: [
      ['Reservation', (it) => showLink(it, it.reference)],
      ['Wallet', (it) => showWallet(it.wallet)],
      ['Status', (it) => showStatus(it.status)],
      ['Expires', (it) => it.status === 'ACTIVE' && showFromNow(it.expiresAt)],
      ['Committed', (it) => showAmount(it.committedAmount), 'right'],
      ['Reserved', (it) => showAmount(it.amount, it.asset.code), 'right'],
    ],
    empty: "No reservation here. One sets a wallet's funds aside for a purchase.",
  });

export const Reservation = objectScreen(
  'Reservation',
  `${FIELDS} releasedAmount releaseReason previousExpiresAt metadata hold { id } debit { id } heldLots { amount lot { id expiresAt } }`,
  (/** @type {ReservationData} */ it) =>
    html`<${Page}
      kind="Reservation"
      id=${it.id}
      status=${it.status}
      title="${grouped(it.amount)} ${it.asset.code}"
      actions=${may('operate') && it.status === 'ACTIVE' && showActions(it)}
    >
      <div class="columns">
        <${Card} title="Details">
          ${showFacts({
            Wallet: showWallet(it.wallet),
            Reference: it.reference,
            Deadline: showDeadline(it.expiresAt),
            'Extended from': showTime(it.previousExpiresAt),
            Committed: showAmount(it.committedAmount, it.asset.code),
            Released: showAmount(it.releasedAmount, it.asset.code),
            Reason: it.releaseReason,
            Hold: showLink(it.hold),
            Payment: showLink(it.debit),
            Created: showTime(it.createdAt),
            Metadata: showJson(it.metadata),
          })}
        <//>
        <${Timeline} objectId=${it.id} />
      </div>
      ${
        it.heldLots.length > 0 &&
        html`<${Card} title="Lots">
          ${showTable(
            it.heldLots,
            [
              ['Lot', ({ lot }) => showLink(lot)],
              ['Expires', ({ lot }) => showTime(lot.expiresAt) ?? 'Never'],
              ['Reserved', ({ amount }) => showAmount(amount, it.asset.code), 'right'],
            ],
            null,
          )}
        <//>`
      }
    <//>`,
);

/** @param {ReservationData} reservation @returns {View} */
function showActions({ id, amount, expiresAt }) {
  /** @param {string} verb @param {string} done @param {import('../parts/field.js').Field} field @returns {View} */
  const action = (verb, done, field) =>
    showAction(
      verb,
      {
        title: `${verb} this reservation`,
        verb,
        mutation: `${verb.toLowerCase()}Reservation`,
        done: `The reservation is ${done}.`,
        keyed: true,
        given: { reservationId: id },
        fields: [field],
      },
      verb === 'Commit',
    );
  const later = localTime(Date.parse(expiresAt) + HOUR_MS);
  return [
    action('Commit', 'committed', { ...AMOUNT, initial: amount, hint: 'If you commit less, the rest is released.' }),
    action('Extend', 'extended', { name: 'expiresAt', label: 'New deadline', kind: 'time', initial: later }),
    action('Release', 'released', { name: 'reason', label: 'Reason', optional: true }),
  ];
}
