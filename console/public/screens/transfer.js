import { html, useEffect } from '../vendor/standalone.module.js';
import { reverseForm, showPostAndVoid } from '../forms/movement.js';
import { money, units } from '../lib/format.js';
import { href } from '../lib/route.js';
import { may } from '../lib/session.js';
import { showAction } from '../parts/dialog.js';
import { Timeline } from '../parts/events.js';
import { Card, objectScreen, Page } from '../parts/layout.js';
import { kindOf, ofTransfer, showProgress, TITLE } from '../parts/movements.js';
import { showAccount, showAmount, showDeadline, showFacts, showJson, showLink, showTime } from '../parts/show.js';
import { showReversals } from './reversals.js';

/** @import { Transfer as TransferData } from '../../schema.js' */
/** @import { View } from '../parts/show.js' */

/** Shows another object in its place, also in the history. @param {{to: string}} props @returns {View} */
export function Redirect({ to }) {
  useEffect(() => location.replace(href(to)), [to]);
  return null;
}

export const Transfer = objectScreen(
  'Transfer',
  `${TITLE} status amount asset { code } expiresAt effectiveAt createdAt metadata code amountReversed amountReversible
    destinationChargeId applicationFeeId reservation { id expiresAt reference } payment { id } reversal { id }
    pendingTransfer { id } resolution { kind amount metadata createdLots { id } } createdLots { id } amountPendingReversal reversals(first: 1) { nodes { id } }`,
  (/** @type {TransferData} */ it) => {
    // The end of a hold is shown with the hold, and what a reversal paid with the reversal.
    const whole = it.pendingTransfer ?? it.reversal;
    if (whole) return html`<${Redirect} to=${whole.id} />`;
    const [movement, { code }, lots] = [ofTransfer(it), it.asset, (it.resolution ?? it).createdLots];
    return html`<${Page}
      kind=${kindOf(it)}
      id=${it.id}
      status=${showProgress(movement)}
      title=${money(movement.moved, code)}
      actions=${may('operate') && showActions(it)}
    >
      <div class="columns">
        <${Card} title="Details">
          ${showFacts({
            From: showAccount(it.debitAccount),
            To: showAccount(it.creditAccount),
            Description: it.description,
            Reference: it.reference,
            'Part of': showLink(it.payment, 'A payment') ?? showLink(it.reservation, 'A reservation'),
            'First held': movement.moved !== it.amount && showAmount(it.amount, code),
            Expires: it.status === 'PENDING' && (showDeadline(movement.expiresAt) ?? 'Never'),
            Reversed: units(it.amountReversed) > 0n && showAmount(it.amountReversed, code),
            Reversible: it.status === 'POSTED' && showAmount(it.amountReversible, code),
            'Lots made':
              lots.length > 0 &&
              html`<span class="links">${lots.map((lot, index) => showLink(lot, `Lot ${index + 1}`))}</span>`,
            Code: it.code,
            'Destination charge': it.destinationChargeId,
            'Application fee': it.applicationFeeId,
            Dated: it.effectiveAt !== it.createdAt && showTime(it.effectiveAt),
            Created: showTime(it.createdAt),
            Metadata: showJson(it.metadata),
            'Metadata of its end': showJson(it.resolution?.metadata),
          })}
        <//>
        <${Timeline} objectId=${(it.reservation ?? it).id} />
      </div>
      ${it.reversals.nodes.length > 0 && html`<${Card} title="Reversals">${showReversals({ transferId: it.id }, { withMaker: true })}<//>`}
    <//>`;
  },
);

/** @param {TransferData} transfer @returns {View} */
function showActions(transfer) {
  if (units(transfer.amountReversible) > 0n) return showAction('Reverse', reverseForm(transfer));
  return (
    transfer.status === 'PENDING' && !transfer.reservation && !transfer.payment && showPostAndVoid('Transfer', transfer)
  );
}
