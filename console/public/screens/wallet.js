import { html } from '../vendor/standalone.module.js';
import { payForm } from '../forms/pay.js';
import { ACCOUNT_TERMS, editWalletForm, WALLET_TERMS } from '../forms/terms.js';
import { creditForm, debitForm, openAccountForm, reserveForm, statusForm } from '../forms/wallet.js';
import { duration, money, walletName } from '../lib/format.js';
import { href } from '../lib/route.js';
import { may, session } from '../lib/session.js';
import { BALANCES, showBalances, showHistory, showHoldbacks, termsOf } from '../parts/balances.js';
import { showAction } from '../parts/dialog.js';
import { assetField } from '../parts/field.js';
import { Card, objectScreen, Page, showEmpty } from '../parts/layout.js';
import { showFacts, showJson, showLink, showTime } from '../parts/show.js';
import { showHolds } from './account.js';
import { PendingReversals } from './reversals.js';

/** @import { Wallet as WalletData } from '../../schema.js' */
/** @import { View } from '../parts/show.js' */

export const Wallet = objectScreen(
  'Wallet',
  `name externalId status ${WALLET_TERMS} metadata createdAt partner { id name } accounts { ${BALANCES} ${ACCOUNT_TERMS} }`,
  (/** @type {WalletData} */ it) => {
    const mayChange = may('operate') && it.status !== 'CLOSED';
    const links = html`<span class="links">
      <a href=${href('payments', { holder: it.id })}>Payments</a>
      <a href=${href('holds', { list: 'RESERVATIONS', status: 'ALL', holder: it.id })}>Reservations</a>
      <a href=${href('reversals', { status: 'ALL', holder: it.id })}>Reversals</a>
      <a href=${href('events', { object: it.id })}>Events</a>
    </span>`;
    return html`<${Page}
      kind="Wallet"
      id=${it.id}
      title=${walletName(it)}
      status=${it.status}
      actions=${mayChange && showMoneyActions(it)}
    >
      ${it.accounts.length === 0 && html`<${Card}>${showEmpty('It has no balance yet. Its first credit opens an account.')}<//>`}
      ${it.accounts.map(showBalances)} ${showHolds(it.id, it.accounts)} ${it.accounts.map(showHoldbacks)}
      <${PendingReversals} walletId=${it.id} />
      ${it.accounts.map(showHistory)}
      <${Card} title="Details" actions=${links}>
        ${showDetails(it)} ${mayChange && html`<footer class="actions">${showRareActions(it)}</footer>`}
      <//>
    <//>`;
  },
);

/** @param {WalletData} wallet @returns {View} */
const showDetails = ({
  externalId,
  partner,
  lossLiability,
  notificationEmail,
  policy,
  accounts,
  createdAt,
  metadata,
}) =>
  showFacts({
    'External id': externalId,
    'Customer of': showLink(partner, partner?.name),
    ...Object.assign({}, ...accounts.map((account) => termsOf(account, accounts.length > 1 ? account.asset.code : ''))),
    'Most reservations at once': policy?.maxActiveReservations?.toString(),
    'Longest reservation': duration(policy?.maxReservationSeconds ?? 0),
    'Largest reservation': policy?.maxReservationAmounts?.map(({ amount, asset }) => money(amount, asset)).join(', '),
    'May reserve only': policy?.allowedAssets && (policy.allowedAssets.join(', ') || 'Nothing'),
    'A reversal that it cannot pay': lossLiability === 'OPERATOR' ? 'Waits for funds' : 'Is refused',
    'Reminders go to': notificationEmail,
    Created: showTime(createdAt),
    Metadata: showJson(metadata),
  });

/** @param {WalletData} wallet @returns {View} */
function showMoneyActions(wallet) {
  const canSpend = wallet.status === 'ACTIVE' && wallet.accounts.length > 0;
  return [
    canSpend && showAction('Pay', payForm({ from: wallet }), true),
    session.assets.length > 0 &&
      showAction('Credit', creditForm(wallet.id, walletName(wallet), assetField(wallet.accounts[0]?.asset.code))),
    canSpend && showAction('Debit', debitForm(wallet)),
    canSpend && showAction('Reserve', reserveForm(wallet)),
    showAction('Edit', editWalletForm(wallet)),
  ];
}

/** @param {WalletData} wallet @returns {View} */
function showRareActions(wallet) {
  const opening = openAccountForm(wallet);
  return [
    opening && showAction('Open account', opening),
    wallet.status === 'ACTIVE'
      ? showAction('Suspend', statusForm(wallet, 'SUSPENDED'))
      : showAction('Activate', statusForm(wallet, 'ACTIVE')),
    showAction('Close', statusForm(wallet, 'CLOSED')),
  ];
}
