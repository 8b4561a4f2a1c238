import { html } from '../vendor/standalone.module.js';
import { accountName, grouped, units, words } from '../lib/format.js';
import { session } from '../lib/session.js';
import { Timeline } from '../parts/events.js';
import { Card, objectScreen, Page } from '../parts/layout.js';
import {
  ACCOUNT,
  showAccount,
  showAmount,
  showBar,
  showDeadline,
  showFacts,
  showFigures,
  showFromNow,
  showLink,
  showStatus,
  showTime,
  showWallet,
  WALLET,
} from '../parts/show.js';
import { PAGE_INFO, showList } from '../parts/table.js';

/** @import { Account as AccountData, Entry, Lot as LotData } from '../../schema.js' */
/** @import { View } from '../parts/show.js' */

/** What `showBalances` and `showHistory` need. */
export const BALANCES = 'id asset { code tracksLots } balance available debitsPending creditsPending heldForReversals';

const STATEMENT = `query($id: ID!, $after: String) { account(id: $id) { entries(first: 10, after: $after) {
  nodes { direction amount balanceAfter description createdAt
    transfer { id reference debitAccount ${ACCOUNT} creditAccount ${ACCOUNT} } } ${PAGE_INFO} } } }`;
const LOTS = `query($id: ID!, $after: String) { account(id: $id) { lots(first: 10, after: $after) {
  nodes { id status initialAmount remainingAmount heldAmount expiresAt } ${PAGE_INFO} } } }`;

/** @param {AccountData} account @returns {View} */
export function showBalances({ id, asset, balance, available, debitsPending, creditsPending, heldForReversals }) {
  const incoming = units(creditsPending) > 0n ? `, and ${grouped(creditsPending)} held for it` : '';
  return html`<${Card}
    key=${id}
    title=${asset.code}
    actions=${showLink({ id }, `Balance ${grouped(balance)}${incoming}`)}
  >
    ${showBar([
      ['available', available],
      ['held', debitsPending],
      ['owed', heldForReversals],
    ])}
    ${showFigures([
      ['Available', available, 'available'],
      ['Held', debitsPending, 'held'],
      ['Owed', heldForReversals, 'owed'],
    ])}
  <//>`;
}

/** @param {AccountData} account @returns {View} */
export function showHistory({ id, asset }) {
  /** @type {import('../parts/table.js').Column<Entry>[]} */
  const lines = [
    ['Time', (entry) => showTime(entry.createdAt)],
    ['Transfer', ({ transfer, description }) => showLink(transfer, description || transfer.reference)],
    [
      'With',
      ({ direction, transfer }) => showAccount(direction === 'DEBIT' ? transfer.creditAccount : transfer.debitAccount),
    ],
    ['Out', ({ direction, amount }) => direction === 'DEBIT' && showAmount(amount), 'right'],
    ['In', ({ direction, amount }) => direction === 'CREDIT' && showAmount(amount), 'right'],
    ['Balance', (entry) => showAmount(entry.balanceAfter), 'right'],
  ];
  /** @type {import('../parts/table.js').Column<LotData>[]} */
  const lots = [
    ['Lot', (lot) => showLink(lot)],
    ['Status', (lot) => showStatus(lot.status)],
    ['Expires', (lot) => showFromNow(lot.expiresAt) ?? 'Never'],
    ['Initial', (lot) => showAmount(lot.initialAmount), 'right'],
    ['Held', (lot) => showAmount(lot.heldAmount), 'right'],
    ['Remaining', (lot) => showAmount(lot.remainingAmount), 'right'],
  ];
  const variables = { id };
  return html`<${Card} title="${asset.code} statement">
      ${showList({ query: STATEMENT, variables, page: (data) => data.account?.entries, columns: lines, empty: 'Nothing has been posted yet.' })}
    <//>
    ${
      asset.tracksLots &&
      html`<${Card} title="${asset.code} lots">
        ${showList({ query: LOTS, variables, page: (data) => data.account?.lots, columns: lots, empty: 'It has no lots.' })}
      <//>`
    }`;
}

export const Account = objectScreen(
  'Account',
  `${BALANCES} wallet ${WALLET} limit overdraft debitsPosted creditsPosted createdAt`,
  (/** @type {AccountData} */ account) =>
    html`<${Page} kind="Account" id=${account.id} title=${accountName(account, session.assets)}>
      ${showBalances(account)} ${showHistory(account)}
      <${Card} title="Details">
        ${showFacts({
          Wallet: account.wallet && showWallet(account.wallet),
          Limit: words(account.limit),
          Overdraft: showAmount(account.overdraft),
          'Debits posted': showAmount(account.debitsPosted),
          'Credits posted': showAmount(account.creditsPosted),
          Opened: showTime(account.createdAt),
        })}
      <//>
    <//>`,
);

export const Lot = objectScreen(
  'Lot',
  `status initialAmount remainingAmount heldAmount expiredAmount expiresAt createdAt source { id } account { id asset { code } wallet ${WALLET} }`,
  (/** @type {LotData} */ lot) =>
    html`<${Page}
      kind="Lot"
      id=${lot.id}
      status=${lot.status}
      title="${grouped(lot.initialAmount)} ${lot.account.asset.code}"
    >
      <div class="columns">
        <${Card} title="Details">
          ${showFacts({
            Owner: showAccount(lot.account),
            Remaining: showAmount(lot.remainingAmount),
            Held: showAmount(lot.heldAmount),
            Expired: showAmount(lot.expiredAmount),
            Expires: showDeadline(lot.expiresAt) ?? 'Never',
            'Made by': showLink(lot.source),
            Created: showTime(lot.createdAt),
          })}
        <//>
        <${Timeline} objectId=${lot.id} />
      </div>
    <//>`,
);
