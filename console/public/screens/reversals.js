import { html } from '../vendor/standalone.module.js';
import { grouped, minus, units, words } from '../lib/format.js';
import { may } from '../lib/session.js';
import { Timeline } from '../parts/events.js';
import { AMOUNT, DESCRIPTION } from '../parts/field.js';
import { showAction } from '../parts/form.js';
import { Card, objectScreen, Page, showChoices, unlessAll } from '../parts/layout.js';
import {
  ACCOUNT,
  showAccount,
  showAmount,
  showBar,
  showDeadline,
  showFacts,
  showFigures,
  showFromNow,
  showJson,
  showLink,
  showStatus,
  showTime,
} from '../parts/show.js';
import { PAGE_INFO, showList } from '../parts/table.js';

/** @import { Refund as RefundData, Reversal as ReversalData, Transfer } from '../../schema.js' */
/** @import { Form } from '../parts/form.js' */
/** @import { View } from '../parts/show.js' */

const FIELDS = `status amount shortfall expiresAt transfer { id asset { code } debitAccount ${ACCOUNT} creditAccount ${ACCOUNT} }`;

/** @param {Transfer} [transfer] @returns {Form} */
export const reverseForm = (transfer) => ({
  title: 'Reverse a transfer',
  intro: 'The money goes back at once if the payee has it. If not, the reversal waits for its balance to recover.',
  verb: 'Reverse',
  mutation: 'createReversal',
  done: 'The reversal is created.',
  keyed: true,
  opens: 'reversal',
  fields: [
    { name: 'transferId', label: 'Transfer', initial: transfer?.id },
    {
      ...AMOUNT,
      initial: transfer?.amountReversible,
      optional: true,
      hint: 'Without one, all that is still reversible.',
    },
    DESCRIPTION,
  ],
});

/** The shortfall counts older reversals too, so it may be more than the amount.
 * @param {ReversalData} reversal @returns {string} */
function covered({ amount, shortfall }) {
  return minus(amount, shortfall && units(shortfall) < units(amount) ? shortfall : amount);
}

/** @param {ReversalData} reversal @returns {View} */
const showCover = (reversal) =>
  showBar([
    ['available', covered(reversal)],
    ['missing', minus(reversal.amount, covered(reversal))],
  ]);

/** @param {{status?: string, walletId?: string, transferId?: string}} variables @returns {View} */
export const showReversals = (variables) =>
  showList({
    query: `query($status: ReversalStatus, $walletId: ID, $transferId: ID, $after: String) {
      reversals(status: $status, walletId: $walletId, transferId: $transferId, after: $after) { nodes { id ${FIELDS} } ${PAGE_INFO} } }`,
    variables,
    page: (data) => data.reversals,
    columns: [
      ['Reversal', (it) => showLink(it)],
      ['Owed by', (it) => showAccount(it.transfer.creditAccount)],
      ['Status', (it) => showStatus(it.status)],
      ['Deadline', (it) => it.status === 'PENDING' && showFromNow(it.expiresAt)],
      [
        'Covered',
        (it) => it.shortfall && html`<div class="cover">${showAmount(covered(it))}${showCover(it)}</div>`,
        'right',
      ],
      ['Amount', (it) => showAmount(it.amount, it.transfer.asset.code), 'right'],
    ],
    empty: 'No reversal here. One takes back what a transfer paid, and can wait for the funds.',
  });

/** @param {{filters: Record<string, string>}} props @returns {View} */
export const Reversals = ({ filters: { status = 'PENDING' } }) =>
  html`<${Page} title="Reversals" actions=${may('operate') && showAction('New reversal', reverseForm(), true)}>
    <div class="filters">${showChoices('status', status, ['PENDING', 'SUCCEEDED', 'FAILED', 'CANCELED', 'ALL'])}</div>
    <${Card}>${showReversals({ status: unlessAll(status) })}<//>
  <//>`;

/** @param {string} reversalId @returns {Form} */
const cancelForm = (reversalId) => ({
  title: 'Cancel this reversal',
  intro: 'Nothing moves. The payee can spend its balance again, and the amount can be reversed anew.',
  verb: 'Cancel reversal',
  mutation: 'cancelReversal',
  done: 'The reversal is canceled.',
  keyed: true,
  danger: true,
  given: { reversalId },
});

export const Reversal = objectScreen(
  'Reversal',
  `${FIELDS} failureReason description metadata createdAt resolvedAt balanceTransaction { id } refund { id }`,
  (/** @type {ReversalData} */ it) =>
    html`<${Page}
      kind="Reversal"
      id=${it.id}
      status=${it.status}
      title="${grouped(it.amount)} ${it.transfer.asset.code}"
      actions=${may('operate') && it.status === 'PENDING' && showAction('Cancel reversal', cancelForm(it.id))}
    >
      ${
        it.shortfall &&
        html`<${Card} title="Waiting for funds">
          ${showCover(it)}
          ${showFigures([
            ['Covered', covered(it), 'available'],
            ['Shortfall', it.shortfall, 'missing'],
          ])}
        <//>`
      }
      <div class="columns">
        <${Card} title="Details">
          ${showFacts({
            'Owed by': showAccount(it.transfer.creditAccount),
            'Owed to': showAccount(it.transfer.debitAccount),
            Deadline: it.status === 'PENDING' && showDeadline(it.expiresAt),
            'Failed because': it.failureReason && words(it.failureReason),
            Description: it.description,
            Reverses: showLink(it.transfer),
            'Paid back by': showLink(it.balanceTransaction),
            Refund: showLink(it.refund),
            Created: showTime(it.createdAt),
            Resolved: showTime(it.resolvedAt),
            Metadata: showJson(it.metadata),
          })}
        <//>
        <${Timeline} objectId=${it.id} />
      </div>
    <//>`,
);

export const Refund = objectScreen(
  'Refund',
  `status amount account ${ACCOUNT} reversal { id transfer { asset { code } } }`,
  (/** @type {RefundData} */ it) =>
    html`<${Page}
      kind="Refund"
      id=${it.id}
      status=${it.status}
      title="${grouped(it.amount)} ${it.reversal.transfer.asset.code}"
    >
      <div class="columns">
        <${Card} title="Details"
          >${showFacts({ 'Owed by': showAccount(it.account), Mirrors: showLink(it.reversal) })}<//
        >
        <${Timeline} objectId=${it.id} />
      </div>
    <//>`,
);
