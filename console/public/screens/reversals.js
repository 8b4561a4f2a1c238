import { html } from '../vendor/standalone.module.js';
import { accountName, isolated, minus, money, units } from '../lib/format.js';
import { useQuery } from '../lib/query.js';
import { may } from '../lib/session.js';
import { showAction } from '../parts/dialog.js';
import { Maker, Timeline } from '../parts/events.js';
import { ObjectFilter, oneOf, showChoices, unlessAll } from '../parts/filters.js';
import { Card, objectScreen, Page } from '../parts/layout.js';
import { showTitle, TITLE, titleOf } from '../parts/movements.js';
import {
  showAccount,
  showAmount,
  showBar,
  showDeadline,
  showFacts,
  showFigures,
  showFromNow,
  showJson,
  showParties,
  showShortTime,
  showStatus,
  showTime,
} from '../parts/show.js';
import { PAGE_INFO, showList } from '../parts/table.js';
import { Redirect } from './transfer.js';

/** @import { Refund as RefundData, Reversal as ReversalData } from '../../schema.js' */
/** @import { View } from '../parts/show.js' */

export const REVERSAL = `id status amount shortfall description expiresAt createdAt asset { code } transfer { id ${TITLE} payment { id } }`;
const STATUSES = ['PENDING', 'SUCCEEDED', 'FAILED', 'CANCELED', 'ALL'];
const FAILURES = {
  INSUFFICIENT_BALANCE: 'The funds did not come by its deadline',
  ACCOUNT_FROZEN: 'A wallet was suspended',
  ACCOUNT_CLOSED: 'A wallet was closed',
};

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

/** @typedef {{arePending?: boolean, withMaker?: boolean}} Shape */

/** @param {Shape} shape @returns {(import('../parts/table.js').Column<ReversalData> | false)[]} */
export const reversalColumns = ({ arePending = false, withMaker = false }) => [
  [
    'Description',
    (it) => showTitle(it, it.description || `Refund: ${isolated(titleOf(it.transfer))}`, it.transfer.reference),
  ],
  [
    'Parties',
    ({ transfer }) => showParties({ debitAccount: transfer.creditAccount, creditAccount: transfer.debitAccount }),
    withMaker ? 'wide' : 'long',
  ],
  withMaker && ['Made by', (it) => html`<${Maker} objectId=${it.id} />`, 'long'],
  arePending ? ['Deadline', (it) => showFromNow(it.expiresAt)] : ['Status', (it) => showStatus(it.status)],
  arePending
    ? [
        'Covered',
        (it) => it.shortfall && html`<div class="cover">${showAmount(covered(it))}${showCover(it)}</div>`,
        'wide figure',
      ]
    : ['Date', (it) => showShortTime(it.createdAt)],
  ['Amount', (it) => showAmount(it.amount, it.asset.code), 'figure'],
];

/** @param {{status?: string, walletId?: string, transferId?: string}} variables @param {Shape} shape @returns {View} */
export function showReversals(variables, shape) {
  const rows = `{ nodes { ${REVERSAL} } ${PAGE_INFO} }`;
  const isQueue = variables.status === 'PENDING' && !variables.walletId;
  return showList({
    name: 'reversals',
    query: isQueue
      ? `query($after: String) { reversals: reversalQueue(after: $after) ${rows} }`
      : `query($status: ReversalStatus, $walletId: ID, $transferId: ID, $after: String) {
        reversals(status: $status, walletId: $walletId, transferId: $transferId, after: $after) ${rows} }`,
    variables: isQueue ? {} : variables,
    page: (data) => data.reversals,
    columns: reversalColumns(shape),
    empty: 'No reversal here. To make one, open a payment or a transfer, and refund or reverse it.',
  });
}

/** What a wallet owes and is owed, if anything. @param {{walletId: string}} props @returns {View} */
export function PendingReversals({ walletId }) {
  const { data } = useQuery(
    'query($walletId: ID) { reversals(walletId: $walletId, status: PENDING, first: 1) { nodes { id } } }',
    { walletId },
  );
  if (!data?.reversals.nodes.length) return null;
  return html`<${Card} title="Owed by it, or to it"
    >${showReversals({ walletId, status: 'PENDING' }, { arePending: true })}<//
  >`;
}

/** @param {{filters: Record<string, string>}} props @returns {View} */
export function Reversals({ filters: { holder, ...filters } }) {
  const status = oneOf(filters.status, STATUSES);
  return html`<${Page} title="Reversals">
    <div class="filters">
      ${showChoices('status', status, STATUSES)}<${ObjectFilter} name="holder" label="Wallet" id=${holder} />
    </div>
    <${Card}>${showReversals({ status: unlessAll(status), walletId: holder }, { arePending: status === 'PENDING' })}<//>
  <//>`;
}

/** @param {ReversalData} reversal @returns {import('../parts/form.js').Form} */
function cancelForm({ id, amount, asset, transfer }) {
  const [debtor, creditor] = [transfer.creditAccount, transfer.debitAccount].map(
    (account) => account && isolated(accountName(account)),
  );
  return {
    title: 'Cancel this reversal',
    intro: 'Nothing moves. The payee can spend its balance again, and the amount can be reversed anew.',
    warning: `${debtor} no longer owes ${creditor} ${money(amount, asset.code)}.`,
    verb: 'Cancel reversal',
    mutation: 'cancelReversal',
    done: 'The reversal is canceled.',
    moves: true,
    danger: true,
    given: { reversalId: id },
  };
}

export const Reversal = objectScreen(
  'Reversal',
  `${REVERSAL} failureReason metadata resolvedAt`,
  (/** @type {ReversalData} */ it) =>
    html`<${Page}
      kind="Reversal"
      id=${it.id}
      status=${it.status}
      title=${money(it.amount, it.asset.code)}
      actions=${may('operate') && it.status === 'PENDING' && showAction('Cancel reversal', cancelForm(it))}
    >
      ${
        it.shortfall &&
        html`<${Card} title="Waiting for funds"
          >${showCover(it)}
          ${showFigures([
            ['Covered', covered(it), 'available'],
            ['Shortfall', it.shortfall, 'missing'],
          ])}<//
        >`
      }
      <div class="columns">
        <${Card} title="Details">
          ${showFacts({
            From: showAccount(it.transfer.creditAccount),
            'Back to': showAccount(it.transfer.debitAccount),
            Deadline: it.status === 'PENDING' && showDeadline(it.expiresAt),
            'Failed because': it.failureReason && FAILURES[it.failureReason],
            Description: it.description,
            Reverses: showTitle(it.transfer.payment ?? it.transfer, titleOf(it.transfer), it.transfer.reference),
            'Made by': html`<${Maker} objectId=${it.id} />`,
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
  'reversal { id }',
  (/** @type {RefundData} */ it) => html`<${Redirect} to=${it.reversal.id} />`,
);
