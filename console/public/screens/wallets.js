import { html } from '../vendor/standalone.module.js';
import { walletForm } from '../forms/wallet.js';
import { accountName } from '../lib/format.js';
import { may, session } from '../lib/session.js';
import { showAction } from '../parts/dialog.js';
import { metadataIn, oneOf, showChoices, showSelect, showTextFilter, unlessAll } from '../parts/filters.js';
import { Card, Page } from '../parts/layout.js';
import { showAmount, showLink, showShortTime, showStatus, showText, showWallet, WALLET } from '../parts/show.js';
import { PAGE_INFO, showList } from '../parts/table.js';

/** @import { View } from '../parts/show.js' */

const STATUSES = ['ALL', 'ACTIVE', 'SUSPENDED', 'CLOSED'];

export const WALLET_ROWS = `nodes { id name externalId status createdAt accounts { available asset { code } } } ${PAGE_INFO}`;

/** @type {import('../parts/table.js').Column<import('../../schema.js').Wallet>[]} */
export const WALLET_COLUMNS = [
  ['Wallet', showWallet],
  ['External id', (wallet) => showText(wallet.externalId), 'long'],
  ['Status', (wallet) => showStatus(wallet.status)],
  ['Created', (wallet) => showShortTime(wallet.createdAt), 'wide'],
  [
    'Available',
    (wallet) =>
      html`<span class="stack">${wallet.accounts.map((it) => showAmount(it.available, it.asset.code))}</span>`,
    'figure',
  ],
];

/** @param {Record<string, string>} filters @returns {[filters: View, list: View]} */
const ofWallets = ({ status, search, metadata }) => [
  [
    showChoices('status', oneOf(status, STATUSES), STATUSES),
    showTextFilter('search', 'Name or external id', 'Any part of it', search),
    showTextFilter('metadata', 'Metadata', 'key=value', metadata),
  ],
  showList({
    query: `query($status: WalletStatus, $search: String, $metadata: JSON, $after: String) {
      wallets(status: $status, search: $search, metadata: $metadata, after: $after) { ${WALLET_ROWS} } }`,
    variables: { status: unlessAll(oneOf(status, STATUSES)), search, metadata: metadataIn(metadata) },
    page: (data) => data.wallets,
    columns: WALLET_COLUMNS,
    empty: "No wallet here. A wallet holds one owner's balances.",
  }),
];

/** @param {Record<string, string>} filters @returns {[filters: View, list: View]} */
const ofAccounts = ({ asset = '' }) => [
  showSelect('asset', 'Asset', asset, [
    ['', 'All'],
    ...session.assets.map(({ code }) => /** @type {[string, string]} */ ([code, code])),
  ]),
  showList({
    query: `query($asset: String, $after: String) { accounts(asset: $asset, after: $after) {
      nodes { id name wallet ${WALLET} asset { code } balance available createdAt } ${PAGE_INFO} } }`,
    variables: { asset: asset || undefined },
    page: (data) => data.accounts,
    columns: [
      ['Account', (it) => showLink(it, accountName(it))],
      ['Name', (it) => (it.wallet ? showText(it.name) : html`<span class="muted">Has no wallet</span>`), 'long'],
      ['Opened', (it) => showShortTime(it.createdAt)],
      ['Available', (it) => showAmount(it.available), 'wide figure'],
      ['Balance', (it) => showAmount(it.balance, it.asset.code), 'figure'],
    ],
    empty: 'No account here. An account is a balance in one asset.',
  }),
];

/** @param {{filters: Record<string, string>}} props @returns {View} */
export function Wallets({ filters }) {
  const list = oneOf(filters.list, ['WALLETS', 'ACCOUNTS']);
  const [ownFilters, rows] = (list === 'WALLETS' ? ofWallets : ofAccounts)(filters);
  return html`<${Page} title="Wallets" actions=${may('fund') && showAction('New wallet', walletForm(), true)}>
    <div class="filters">${showChoices('list', list, ['WALLETS', 'ACCOUNTS'])} ${ownFilters}</div>
    <${Card}>${rows}<//>
  <//>`;
}
