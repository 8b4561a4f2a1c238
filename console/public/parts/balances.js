// Where an account's money is, and how it got there.

import { html } from '../vendor/standalone.module.js';
import { releaseForm } from '../forms/movement.js';
import { LIMIT_LABELS, typedPercent } from '../forms/terms.js';
import { counted, grouped, units } from '../lib/format.js';
import { useQuery } from '../lib/query.js';
import { href } from '../lib/route.js';
import { may } from '../lib/session.js';
import { DailyChart } from './chart.js';
import { showAction } from './dialog.js';
import { Card } from './layout.js';
import { showRefunded, showTitle, TITLE, titleOf } from './movements.js';
import {
  showAccount,
  showAmount,
  showBar,
  showDeadline,
  showFigures,
  showFromNow,
  showLink,
  showShortTime,
  showStatus,
} from './show.js';
import { PAGE_INFO, showList } from './table.js';

/** @import { Account, Entry, StatementLine } from '../../schema.js' */
/** @import { View } from './show.js' */

export const BALANCES =
  'id asset { code ledger tracksLots } balance available debitsPending creditsPending heldBack heldForReversals';
/** What `lineColumns` needs. */
export const LINE = `direction amount description transfer { id ${TITLE} amountReversed payment { id } reversal { id } }`;

/** @param {{id: string, asset: string}} props @returns {View} */
function BalanceChart({ id, asset }) {
  const { data } = useQuery('query($id: ID!) { account(id: $id) { dailyBalances { date balance } } }', { id });
  const days = data?.account?.dailyBalances.map(({ date, balance }) => ({ date, amount: balance }));
  return days
    ? html`<${DailyChart} label="Balance" asset=${asset} days=${days} joined />`
    : html`<div class="daily" />`;
}

/** @param {Account} account @returns {View} */
export function showBalances({
  id,
  asset,
  balance,
  available,
  debitsPending,
  creditsPending,
  heldBack,
  heldForReversals,
}) {
  /** @type {[label: string, amount: string, tone: string][]} */
  const parts = [
    ['Available', available, 'available'],
    ['Held', debitsPending, 'held'],
    ['Held back', heldBack, 'calm'],
    ['Owed', heldForReversals, 'owed'],
  ];
  const incoming = units(creditsPending) > 0n ? `, and ${grouped(creditsPending)} held for it` : '';
  return html`<${Card}
    key=${id}
    title=${asset.code}
    actions=${showLink({ id }, `Balance ${grouped(balance)}${incoming}`)}
  >
    <div class="halves">
      <div>
        ${showBar(parts.map(([, amount, tone]) => [tone, amount]))}
        ${showFigures(parts.filter(([, , tone]) => tone !== 'calm' || units(heldBack) > 0n))}
      </div>
      <${BalanceChart} id=${id} asset=${asset.code} />
    </div>
  <//>`;
}

/** @param {Account} account @returns {View} */
export const showHoldbacks = ({ id, asset, heldBack }) =>
  units(heldBack) > 0n &&
  html`<${Card} title="${asset.code} held back">
    ${showList({
      name: `holdbacks-${asset.ledger}`,
      query: `query($id: ID!, $after: String) { account(id: $id) { holdbacks(first: 10, after: $after) {
        nodes { id remainingAmount releasesAt source { ${TITLE} } } ${PAGE_INFO} } } }`,
      variables: { id },
      page: (data) => data.account?.holdbacks,
      columns: [
        ['Part of', (it) => showTitle(it, titleOf(it.source), it.source.reference)],
        ['Available from', (it) => showDeadline(it.releasesAt), 'long'],
        ['Amount', (it) => showAmount(it.remainingAmount), 'figure'],
        may('operate') && ['Action', (it) => showAction('Release', releaseForm(it, asset.code)), 'action'],
      ],
      empty: 'Nothing is held back.',
    })}
  <//>`;

/**
 * @template {Entry | StatementLine} T
 * @param {(line: T) => string} dateOf @param {(line: T) => string} balanceOf
 * @returns {import('./table.js').Column<T>[]}
 */
export const lineColumns = (dateOf, balanceOf) => [
  [
    'Description',
    ({ transfer: it, description }) =>
      showTitle(it.reversal ?? it.payment ?? it.reservation ?? it, description || titleOf(it), it.reference),
  ],
  [
    'With',
    ({ direction, amount, transfer }) => [
      showAccount(direction === 'DEBIT' ? transfer.creditAccount : transfer.debitAccount),
      ' ',
      showRefunded(transfer.amountReversed, amount),
    ],
    'long',
  ],
  ['Date', (line) => showShortTime(dateOf(line))],
  [
    'Amount',
    ({ direction, amount }) => html`<span class="amount">${direction === 'DEBIT' ? '−' : '+'}${grouped(amount)}</span>`,
    'figure',
  ],
  ['Balance', (line) => showAmount(balanceOf(line)), 'wide figure'],
];

/** @param {Account} account @returns {View} */
export const showHistory = ({ id, asset }) =>
  html`<${Card}
      title="${asset.code} activity"
      actions=${html`<span class="links"><a href=${href('payments', { holder: id })}>Filter</a><a href=${href('reports', { holder: id })}>Statement</a></span>`}
    >
      ${showList({
        name: `activity-${asset.ledger}`,
        query: `query($id: ID!, $after: String) { account(id: $id) { entries(first: 10, after: $after) { nodes { ${LINE} balanceAfter createdAt } ${PAGE_INFO} } } }`,
        variables: { id },
        page: (data) => data.account?.entries,
        columns: lineColumns(
          (/** @type {Entry} */ it) => it.createdAt,
          (it) => it.balanceAfter,
        ),
        empty: 'Nothing has been posted yet.',
      })}
    <//>
    ${
      asset.tracksLots &&
      html`<${Card} title="${asset.code} lots">
        ${showList({
          name: `lots-${asset.ledger}`,
          query: `query($id: ID!, $after: String) { account(id: $id) { lots(first: 10, after: $after) {
            nodes { id status initialAmount remainingAmount heldAmount expiresAt source { ${TITLE} } } ${PAGE_INFO} } } }`,
          variables: { id },
          page: (data) => data.account?.lots,
          columns: [
            ['Lot', (lot) => showLink(lot, lot.source ? titleOf(lot.source) : 'Lot')],
            ['Expires', (lot) => showFromNow(lot.expiresAt) ?? 'Never', 'long'],
            ['Status', (lot) => showStatus(lot.status)],
            ['Initial', (lot) => showAmount(lot.initialAmount), 'wide figure'],
            ['Held', (lot) => showAmount(lot.heldAmount), 'wide figure'],
            ['Remaining', (lot) => showAmount(lot.remainingAmount), 'figure'],
          ],
          empty: 'It has no lots.',
        })}
      <//>`
    }`;

/** Those that are set. @param {Account} account @param {string} [prefix] @returns {Record<string, View>} */
export function termsOf({ asset: { code }, overdraft, lowBalance, spendingLimits, holdbackPlan }, prefix = '') {
  /** @type {[string, View][]} */
  const limits = spendingLimits.map(({ period, amount, spent }) => [
    LIMIT_LABELS[period],
    [showAmount(amount, code), period !== 'TRANSFER' && html`<span class="muted"> (${grouped(spent)} used)</span>`],
  ]);
  const terms = {
    Overdraft: units(overdraft) > 0n && showAmount(overdraft, code),
    ...Object.fromEntries(limits),
    Holdback:
      holdbackPlan && `${typedPercent(holdbackPlan.percent)}% of each credit, for ${counted(holdbackPlan.days, 'day')}`,
    'Low-balance alert': showAmount(lowBalance, code),
  };
  return Object.fromEntries(
    Object.entries(terms).map(([label, value]) => [prefix ? `${prefix} ${label.toLowerCase()}` : label, value]),
  );
}
