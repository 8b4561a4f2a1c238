import { html } from '../vendor/standalone.module.js';
import { refundForm, showPostAndVoid } from '../forms/movement.js';
import { accountName, isolated, money, units } from '../lib/format.js';
import { may } from '../lib/session.js';
import { showAction } from '../parts/dialog.js';
import { Timeline } from '../parts/events.js';
import { Card, objectScreen, Page } from '../parts/layout.js';
import { ofPayment, showProgress, showRefunded, SIDES } from '../parts/movements.js';
import {
  showAmount,
  showDeadline,
  showFacts,
  showJson,
  showLink,
  showParties,
  showStatus,
  showTime,
} from '../parts/show.js';
import { showTable } from '../parts/table.js';
import { REVERSAL, reversalColumns } from './reversals.js';

/** @import { Leg, Payment as PaymentData } from '../../schema.js' */
/** @import { View } from '../parts/show.js' */

const ROLES = { MAIN: 'Main', SPLIT: 'Split', ONWARD: 'Passed on' };

export const Payment = objectScreen(
  'Payment',
  `status amount amountPosted amountReversed amountReversible asset { code } reference description metadata expiresAt effectiveAt createdAt hasPendingReversal
  legs { role amount transfer { id status description asset { code } amountReversed amountReversible amountPendingReversal ${SIDES} reversals(first: 50) { nodes { ${REVERSAL} } } } }`,
  (/** @type {PaymentData} */ it) => {
    const [movement, { code }] = [ofPayment(it), it.asset];
    const reversals = it.legs
      .flatMap((leg) => leg.transfer?.reversals.nodes ?? [])
      .sort((left, right) => (left.id < right.id ? 1 : -1));
    /** @param {Leg} leg */
    const nameOf = ({ role, transfer }) =>
      (transfer?.description !== it.description && transfer?.description) || ROLES[role];
    /** @param {Leg} leg */
    const choiceOf = (leg) =>
      `${isolated(nameOf(leg))}: take back from ${isolated(leg.transfer?.creditAccount ? accountName(leg.transfer.creditAccount) : '')}`;
    const isRefundable = it.legs.some(({ transfer }) => transfer && units(transfer.amountReversible) > 0n);
    const actions =
      it.status === 'PENDING'
        ? showPostAndVoid('Payment', it)
        : isRefundable && showAction('Refund', refundForm(it, it.reference || movement.title, choiceOf));
    return html`<${Page}
      kind="Payment"
      id=${it.id}
      status=${showProgress(movement)}
      title=${money(movement.moved, code)}
      actions=${may('operate') && actions}
    >
      <${Card} title="Legs">
        ${showTable(
          it.legs,
          [
            ['Leg', (leg) => showLink(leg.transfer, nameOf(leg)) ?? nameOf(leg)],
            ['Parties', ({ transfer }) => (transfer ? showParties(transfer) : 'Its share came to nothing'), 'long'],
            ['Status', showLegStatus],
            reversals.length > 0 && ['Refunded', ({ transfer }) => showAmount(transfer?.amountReversed), 'wide figure'],
            ['Amount', ({ amount, transfer }) => showAmount(amount, transfer?.asset.code), 'figure'],
          ],
          null,
        )}
      <//>
      ${reversals.length > 0 && html`<${Card} title="Refunds">${showTable(reversals, reversalColumns({ withMaker: true }), null)}<//>`}
      <div class="columns">
        <${Card} title="Details">
          ${showFacts({
            Description: it.description,
            Reference: it.reference,
            'First held': movement.moved !== it.amount && showAmount(it.amount, code),
            Expires: it.status === 'PENDING' && (showDeadline(it.expiresAt) ?? 'Never'),
            Refunded: units(it.amountReversed) > 0n && showAmount(it.amountReversed, code),
            Refundable: it.status === 'POSTED' && showAmount(it.amountReversible, code),
            Dated: it.effectiveAt !== it.createdAt && showTime(it.effectiveAt),
            Created: showTime(it.createdAt),
            Metadata: showJson(it.metadata),
          })}
        <//>
        <${Timeline} objectId=${it.id} />
      </div>
    <//>`;
  },
);

/** @param {Leg} leg @returns {View} */
function showLegStatus({ amount, transfer }) {
  if (!transfer) return null;
  const waiting = transfer.amountPendingReversal;
  if (units(waiting) > 0n) return showStatus('PENDING', `${money(waiting, transfer.asset.code)} waits`);
  return (
    showRefunded(transfer.amountReversed, amount) ||
    showStatus(transfer.status, transfer.status === 'PENDING' ? 'Held' : undefined)
  );
}
