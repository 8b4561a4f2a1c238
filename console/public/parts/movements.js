// Lists of movements. A payment is one row and not its legs, and a hold is one row with what came of it.

import { html } from '../vendor/standalone.module.js';
import { dayOf } from '../lib/calendar.js';
import { dayInWords, units } from '../lib/format.js';
import { systemAccount } from '../lib/session.js';
import {
  ACCOUNT,
  showAmount,
  showFromNow,
  showLink,
  showParties,
  showShortTime,
  showStatus,
  showText,
} from './show.js';
import { PAGE_INFO, showList } from './table.js';

/** @import { Payment, Transfer, TransferConnection } from '../../schema.js' */
/** @import { View } from './show.js' */
/**
 * @typedef {object} Movement
 * @property {string} id of what its row opens
 * @property {string} title
 * @property {Payment | Transfer} record
 * @property {Transfer | undefined} main the transfer whose parties are shown
 * @property {string} moved what it posted, or else what it holds or held
 * @property {string | null | undefined} expiresAt
 * @property {boolean} waits whether a reversal of it is pending
 */

const COMMON = 'id status amount amountReversed asset { code } reference description expiresAt effectiveAt createdAt';
export const SIDES = `debitAccount ${ACCOUNT} creditAccount ${ACCOUNT}`;
const PAYMENT = `${COMMON} amountPosted hasPendingReversal firstLeg { transfer { ${SIDES} } }`;
/** What `titleOf` needs. */
export const TITLE = `kind purpose reference description reservation { id reference } ${SIDES}`;
const TRANSFER = `${COMMON} ${TITLE} amountPendingReversal resolution { kind amount } reversal { id }
  reservation { expiresAt hold { id } } payment { ${PAYMENT} }`;
const ROWS = 20;

/** @param {Transfer} transfer @returns {string} */
export function kindOf({ kind, purpose, debitAccount, creditAccount }) {
  const flow = {
    PLAIN: '',
    RESERVATION: 'Reservation',
    PARTNER: 'Partner transfer',
    REVERSAL: 'Refund',
    LOT_EXPIRY: 'Expiry',
  }[purpose];
  if (flow || kind !== 'IMMEDIATE') return flow || 'Hold';
  return systemAccount(debitAccount?.id) ? 'Credit' : systemAccount(creditAccount?.id) ? 'Debit' : 'Transfer';
}

/** @param {Transfer} transfer @returns {string} */
export function titleOf(transfer) {
  // A refund has the reference of what it reverses, and would pass for that.
  const reference = transfer.purpose !== 'REVERSAL' && (transfer.reference || transfer.reservation?.reference);
  return transfer.description || reference || kindOf(transfer);
}

/** @param {Payment} record @returns {Movement} */
export const ofPayment = (record) => ({
  id: record.id,
  title: record.description || record.reference || 'Payment',
  record,
  main: record.firstLeg?.transfer ?? undefined,
  moved: record.status === 'POSTED' ? record.amountPosted : record.amount,
  expiresAt: record.expiresAt,
  waits: record.hasPendingReversal,
});

/** @param {Transfer} record @returns {Movement} */
export const ofTransfer = (record) => ({
  id: (record.reversal ?? record.reservation ?? record).id,
  title: titleOf(record),
  record,
  main: record,
  moved: record.resolution?.kind === 'POST' ? record.resolution.amount : record.amount,
  expiresAt: (record.reservation ?? record).expiresAt,
  waits: units(record.amountPendingReversal) > 0n,
});

/** @param {string} reversed @param {string} moved @returns {View} */
export const showRefunded = (reversed, moved) =>
  units(reversed) > 0n && showStatus('REFUNDED', reversed === moved ? 'Refunded' : 'Partly refunded');

/** @param {Movement} movement @returns {View} */
export function showProgress({ record: { status, amountReversed }, moved, waits }) {
  if (waits) return showStatus('PENDING', 'Refund waits');
  return showRefunded(amountReversed, moved) || showStatus(status, status === 'PENDING' ? 'Held' : undefined);
}

/** @param {Movement} movement @returns {View} */
function showMoved({ record: { status, amount, asset }, moved }) {
  if (status === 'VOIDED' || status === 'EXPIRED')
    return html`<s class="muted" title="Nothing moved">${showAmount(moved, asset.code)}</s>`;
  return [
    showAmount(moved, asset.code),
    moved !== amount && html`<small class="beneath">of ${showAmount(amount)} held</small>`,
  ];
}

/** @param {Movement} movement @returns {View} */
function showDate({ record: { createdAt, effectiveAt } }) {
  const [made, dated = ''] = [createdAt, effectiveAt].map((time) => dayOf(Date.parse(time)));
  return [
    showShortTime(createdAt),
    made !== dated && html`<small class="beneath">dated ${dayInWords(dated, 'medium')}</small>`,
  ];
}

/** @param {{id: string}} object @param {string} title @param {string | null | undefined} reference @returns {View} */
export const showTitle = (object, title, reference) => [
  showLink(object, title),
  reference && reference !== title && [' ', html`<span class="muted">${showText(reference)}</span>`],
];

/** @param {boolean} areHeld @returns {import('./table.js').Column<Movement>[]} */
const columns = (areHeld) => [
  ['Description', (it) => showTitle(it, it.title, it.record.reference)],
  ['Parties', ({ main }) => main && showParties(main), 'long'],
  areHeld ? ['Expires', (it) => showFromNow(it.expiresAt) ?? 'Never'] : ['Status', showProgress],
  ['Date', showDate, areHeld ? 'wide' : undefined],
  ['Amount', showMoved, 'figure'],
];

/** @param {Payment} payment @param {string} holder @returns {boolean} */
function isPaidBy({ firstLeg }, holder) {
  const payer = firstLeg?.transfer?.debitAccount;
  return [payer?.id, payer?.wallet?.id].includes(holder);
}

/** @param {TransferConnection} connection @param {string} lastPayment that of the page before
 * @param {(payment: Payment) => boolean} isWhole whether it is one row, in place of its legs */
function gather({ edges, pageInfo }, lastPayment, isWhole) {
  /** @type {Movement[]} */
  const nodes = [];
  let endCursor = '';
  for (const { node, cursor } of edges) {
    const payment = node.payment && isWhole(node.payment) ? node.payment : undefined;
    const isReplaced = node.reservation && node.reservation.hold.id !== node.id && node.status !== 'POSTED';
    if (payment?.id !== lastPayment && !isReplaced) {
      if (nodes.length === ROWS) return { nodes, pageInfo: { hasNextPage: true, endCursor } };
      nodes.push(payment ? ofPayment(payment) : { ...ofTransfer(node), ...(node.payment && { id: node.payment.id }) });
    }
    lastPayment = payment?.id ?? lastPayment;
    endCursor = `${cursor}~${lastPayment}`;
  }
  return { nodes, pageInfo: { ...pageInfo, endCursor } };
}

/** @typedef {{holder?: string, status?: string, reference?: string, metadata?: object, from?: string, before?: string}} Filter */
const TIMES =
  '$from: DateTime, $before: DateTime, $status: TransferStatus, $reference: String, $metadata: JSON, $walletId: ID, $after: String';
const FILTERS =
  'createdFrom: $from, createdBefore: $before, status: $status, reference: $reference, metadata: $metadata, walletId: $walletId, after: $after';

/**
 * @param {Filter} filter its `holder` is a wallet or an account, which sees only its own legs of what others paid
 * @param {{name?: string, empty: string, byLeg?: boolean}} options `byLeg` shows what a payment's legs hold, each by itself
 * @returns {View}
 */
export const showMovements = ({ holder, ...filter }, { byLeg = false, ...list }) =>
  showList({
    ...list,
    query: `query(${TIMES}, $accountId: ID) {
      transfers(${FILTERS}, accountId: $accountId, kinds: [IMMEDIATE, PENDING], first: ${ROWS * 3}) { edges { cursor node { ${TRANSFER} } } ${PAGE_INFO} } }`,
    variables: { ...filter, [holder?.startsWith('acc_') ? 'accountId' : 'walletId']: holder },
    page: (data, lastPayment) =>
      gather(data.transfers, lastPayment, (payment) => !byLeg && (!holder || isPaidBy(payment, holder))),
    columns: columns(filter.status === 'PENDING'),
  });

/** @param {Filter} filter @param {{name?: string, empty: string}} list @returns {View} */
export const showPayments = ({ holder, ...filter }, list) =>
  showList({
    ...list,
    query: `query(${TIMES}) { payments(${FILTERS}) { nodes { ${PAYMENT} } ${PAGE_INFO} } }`,
    variables: { ...filter, walletId: holder },
    page: ({ payments }) => ({ ...payments, nodes: payments.nodes.map(ofPayment) }),
    columns: columns(filter.status === 'PENDING'),
  });
