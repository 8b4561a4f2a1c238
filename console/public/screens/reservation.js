import { html } from '../vendor/standalone.module.js';
import { money } from '../lib/format.js';
import { may } from '../lib/session.js';
import { showAction } from '../parts/dialog.js';
import { Timeline } from '../parts/events.js';
import { amountField } from '../parts/field.js';
import { Card, objectScreen, Page } from '../parts/layout.js';
import { showRefunded, SIDES, TITLE, titleOf } from '../parts/movements.js';
import {
  showAccount,
  showAmount,
  showDeadline,
  showFacts,
  showFromNow,
  showJson,
  showLink,
  showShortTime,
  showStatus,
  showTime,
  showWallet,
  WALLET,
} from '../parts/show.js';
import { PAGE_INFO, showList, showTable } from '../parts/table.js';

/** @import { Reservation as ReservationData } from '../../schema.js' */
/** @import { Form } from '../parts/form.js' */
/** @import { View } from '../parts/show.js' */

const FIELDS = `status amount committedAmount asset { code } reference expiresAt createdAt wallet ${WALLET}`;

/** @param {{walletId?: string, status?: string, reference?: string}} variables @returns {View} */
export const showReservations = (variables) =>
  showList({
    name: 'reservations',
    query: `query($walletId: ID, $status: ReservationStatus, $reference: String, $after: String) {
      reservations(walletId: $walletId, status: $status, reference: $reference, after: $after) { nodes { id ${FIELDS} } ${PAGE_INFO} } }`,
    variables,
    page: (data) => data.reservations,
    columns: [
      ['Reservation', (it) => showLink(it, it.reference || 'Reservation')],
      ['Wallet', (it) => showWallet(it.wallet), 'long'],
      ['Status', (it) => showStatus(it.status)],
      ['Expires', (it) => it.status === 'ACTIVE' && showFromNow(it.expiresAt), 'wide'],
      ['Date', (it) => showShortTime(it.createdAt)],
      ['Committed', (it) => showAmount(it.committedAmount), 'wide figure'],
      ['Reserved', (it) => showAmount(it.amount, it.asset.code), 'figure'],
    ],
    empty: "No reservation here. One sets a wallet's funds aside for a purchase.",
  });

export const Reservation = objectScreen(
  'Reservation',
  `${FIELDS} heldAmount releasedAmount releaseReason previousExpiresAt metadata hold { ${SIDES} }
  debits { id amount amountReversed createdAt } heldLots { amount lot { id expiresAt source { ${TITLE} } } }`,
  (/** @type {ReservationData} */ it) =>
    html`<${Page}
      kind="Reservation"
      id=${it.id}
      status=${it.status}
      title=${money(it.amount, it.asset.code)}
      actions=${may('operate') && it.status === 'ACTIVE' && showActions(it)}
    >
      <div class="columns">
        <${Card} title="Details">
          ${showFacts({
            Wallet: showWallet(it.wallet),
            'Pays to': showAccount(it.hold.creditAccount),
            Reference: it.reference,
            Deadline: it.status === 'ACTIVE' && showDeadline(it.expiresAt),
            'Extended from': showTime(it.previousExpiresAt),
            'Still held': it.status === 'ACTIVE' && showAmount(it.heldAmount, it.asset.code),
            Committed: showAmount(it.committedAmount, it.asset.code),
            Released: showAmount(it.releasedAmount, it.asset.code),
            Reason: it.releaseReason,
            Created: showTime(it.createdAt),
            Metadata: showJson(it.metadata),
          })}
        <//>
        <${Timeline} objectId=${it.id} />
      </div>
      ${
        it.debits.length > 0 &&
        html`<${Card} title="Paid">
          ${showTable(
            it.debits,
            [
              ['Commit', (debit) => showLink(debit, `Commit ${it.debits.indexOf(debit) + 1}`)],
              ['Date', (debit) => showShortTime(debit.createdAt), 'long'],
              ['Status', (debit) => showRefunded(debit.amountReversed, debit.amount) || showStatus('POSTED')],
              ['Amount', (debit) => showAmount(debit.amount, it.asset.code), 'figure'],
            ],
            null,
          )}
        <//>`
      }
      ${
        it.heldLots.length > 0 &&
        html`<${Card} title="Lots">
          ${showTable(
            it.heldLots,
            [
              ['Lot', ({ lot }) => showLink(lot, titleOf(lot.source))],
              ['Expires', ({ lot }) => showTime(lot.expiresAt) ?? 'Never'],
              ['Reserved', ({ amount }) => showAmount(amount, it.asset.code), 'figure'],
            ],
            null,
          )}
        <//>`
      }
    <//>`,
);

/** @param {ReservationData} reservation @returns {View} */
function showActions({ id, amount, heldAmount, asset: { code } }) {
  /** @param {string} verb @param {string} done @param {Partial<Form>} rest @returns {View} */
  const action = (verb, done, rest) =>
    showAction(
      verb,
      {
        title: `${verb} this reservation`,
        verb,
        mutation: `${verb.toLowerCase()}Reservation`,
        done: `The reservation is ${done}.`,
        moves: true,
        given: { reservationId: id },
        ...rest,
      },
      verb === 'Commit',
    );
  return [
    action('Commit', 'committed', {
      fields: [
        amountField(code, heldAmount),
        { name: 'keepsRest', label: 'Keep the rest held, for further commits', kind: 'switch' },
      ],
      input: ({ amount, keepsRest }) => ({ amount, final: !keepsRest }),
    }),
    action('Resize', 'resized', { fields: [{ ...amountField(code, amount), label: 'New total' }] }),
    action('Extend', 'extended', {
      fields: [
        { name: 'expiresAt', label: 'New deadline', kind: 'future time', hint: 'Such as “in 3 days”, or a date.' },
      ],
      warning: `${money(heldAmount, code)} stays held for longer.`,
    }),
    action('Release', 'released', { fields: [{ name: 'reason', label: 'Reason', optional: true }] }),
  ];
}
