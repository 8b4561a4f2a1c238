import { html } from '../vendor/standalone.module.js';
import { walletName, words } from '../lib/format.js';
import { assetOptions, may, session } from '../lib/session.js';
import { AMOUNT, DESCRIPTION, REFERENCE } from '../parts/field.js';
import { showAction } from '../parts/form.js';
import { Card, objectScreen, Page, SearchBox, showChoices, showEmpty, unlessAll } from '../parts/layout.js';
import { showAmount, showFacts, showJson, showLink, showStatus, showTime, showWallet } from '../parts/show.js';
import { PAGE_INFO, showList } from '../parts/table.js';
import { BALANCES, showBalances, showHistory } from './account.js';
import { LOT_ORDER, reserveForm, showReservations } from './reservation.js';
import { showReversals } from './reversals.js';

/** @import { Wallet as WalletData, WalletStatus } from '../../schema.js' */
/** @import { Form } from '../parts/form.js' */
/** @import { View } from '../parts/show.js' */

export const WALLET_ROWS = `nodes { id name externalId status createdAt accounts { available asset { code } } } ${PAGE_INFO}`;

/** @type {import('../parts/table.js').Column<WalletData>[]} */
export const WALLET_COLUMNS = [
  ['Wallet', showWallet],
  ['External id', (wallet) => wallet.externalId],
  ['Status', (wallet) => showStatus(wallet.status)],
  ['Created', (wallet) => showTime(wallet.createdAt)],
  [
    'Available',
    (wallet) => wallet.accounts.map((it) => html`<div>${showAmount(it.available, it.asset.code)}</div>`),
    'right',
  ],
];

/** @param {string} [partnerId] @returns {Form} */
export const walletForm = (partnerId) => ({
  title: partnerId ? 'New customer' : 'New wallet',
  verb: 'Create',
  mutation: 'createWallet',
  done: 'The wallet is created.',
  given: { partnerId },
  opens: partnerId ? undefined : 'wallet',
  fields: [
    { name: 'name', label: 'Name', optional: true },
    {
      name: 'externalId',
      label: 'External id',
      optional: true,
      hint: 'Your own id for its owner. No two wallets share one.',
    },
  ],
});

/** @param {{filters: Record<string, string>}} props @returns {View} */
export function Wallets({ filters: { status = 'ALL' } }) {
  return html`<${Page} title="Wallets" actions=${may('fund') && showAction('New wallet', walletForm(), true)}>
    <div class="filters">
      ${showChoices('status', status, ['ALL', 'ACTIVE', 'SUSPENDED', 'CLOSED'])}
      <${SearchBox} label="Find by id or external id" filter="for" path="search" />
    </div>
    <${Card}>
      ${showList({
        query: `query($status: WalletStatus, $after: String) { wallets(status: $status, after: $after) { ${WALLET_ROWS} } }`,
        variables: { status: unlessAll(status) },
        page: (data) => data.wallets,
        columns: WALLET_COLUMNS,
        empty: "No wallet here. A wallet holds one owner's balances.",
      })}
    <//>
  <//>`;
}

export const Wallet = objectScreen(
  'Wallet',
  `name externalId status lossLiability notificationEmail metadata createdAt partner { id name } accounts { ${BALANCES} }`,
  (/** @type {WalletData} */ wallet) =>
    html`<${Page}
      kind="Wallet"
      id=${wallet.id}
      title=${walletName(wallet)}
      status=${wallet.status}
      actions=${may('operate') && wallet.status !== 'CLOSED' && showActions(wallet)}
    >
      ${wallet.accounts.length === 0 && html`<${Card}>${showEmpty('It has no balance yet. Its first credit opens an account.')}<//>`}
      <div class="tiles">${wallet.accounts.map(showBalances)}</div>
      ${wallet.accounts.map(showHistory)}
      <${Card} title="Reservations">${showReservations({ walletId: wallet.id })}<//>
      <${Card} title="Reversals">${showReversals({ walletId: wallet.id })}<//>
      <${Card} title="Details">
        ${showFacts({
          'External id': wallet.externalId,
          'Customer of': showLink(wallet.partner, wallet.partner?.name),
          'Loss liability': words(wallet.lossLiability),
          'Reminders go to': wallet.notificationEmail,
          Created: showTime(wallet.createdAt),
          Metadata: showJson(wallet.metadata),
        })}
      <//>
    <//>`,
);

/** @param {WalletData} wallet @returns {View} */
function showActions(wallet) {
  const [walletId, name, active] = [wallet.id, walletName(wallet), wallet.status === 'ACTIVE'];
  const asset = { name: 'asset', label: 'Asset', options: assetOptions(), initial: wallet.accounts[0]?.asset.code };
  const withLots = session.assets.some((asset) => asset.tracksLots);
  /** @type {import('../parts/field.js').Field[]} */
  const lotExpiry = [
    { name: 'lotExpiresAt', label: 'Expires', kind: 'time', optional: true, hint: 'Only for an asset with lots.' },
  ];
  /** @param {string} verb @param {WalletStatus} status @param {string} intro @returns {View} */
  const setStatus = (verb, status, intro) =>
    showAction(verb, {
      title: `${verb} ${name}`,
      verb: `${verb} wallet`,
      mutation: 'setWalletStatus',
      done: `The wallet is ${status.toLowerCase()}.`,
      given: { walletId, status },
      danger: status !== 'ACTIVE',
      intro,
    });
  const moving = { keyed: true, given: { walletId } };
  /** @type {Form} */
  const credit = {
    ...moving,
    title: `Credit ${name}`,
    verb: 'Credit',
    mutation: 'creditWallet',
    done: 'The wallet is credited.',
    fields: [asset, AMOUNT, ...(withLots ? lotExpiry : []), DESCRIPTION, REFERENCE],
  };
  /** @type {Form} */
  const debit = {
    ...moving,
    title: `Debit ${name}`,
    verb: 'Debit',
    mutation: 'debitWallet',
    done: 'The wallet is debited.',
    fields: [asset, AMOUNT, ...(withLots ? [LOT_ORDER] : []), DESCRIPTION, REFERENCE],
    prepare: ({ lotSelection }) => ({ lotSelection: lotSelection && { strategy: lotSelection } }),
  };
  return [
    showAction('Credit', credit, true),
    active && showAction('Debit', debit),
    active && showAction('Reserve', reserveForm(wallet)),
    active
      ? setStatus(
          'Suspend',
          'SUSPENDED',
          'It can still be credited, but not debited or held. Its pending reversals fail for good.',
        )
      : setStatus('Activate', 'ACTIVE', 'It can be debited and held again.'),
    setStatus(
      'Close',
      'CLOSED',
      'Closing is final. It needs zero balances and no open holds. Its pending reversals fail.',
    ),
  ];
}
