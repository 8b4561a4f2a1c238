import { html } from '../vendor/standalone.module.js';
import { grouped, walletName } from '../lib/format.js';
import { assetOptions, may } from '../lib/session.js';
import { AMOUNT, DESCRIPTION } from '../parts/field.js';
import { showAction } from '../parts/form.js';
import { Card, objectScreen, Page } from '../parts/layout.js';
import { showAmount, showFacts, showLink, showStatus, showTime, showWallet, WALLET } from '../parts/show.js';
import { PAGE_INFO, showList } from '../parts/table.js';
import { BALANCES, showBalances } from './account.js';
import { WALLET_COLUMNS, WALLET_ROWS, walletForm } from './wallets.js';

/** @import { Partner as PartnerData, PartnerTransfer as Funding, Wallet } from '../../schema.js' */
/** @import { Form } from '../parts/form.js' */
/** @import { View } from '../parts/show.js' */

const FUNDING = `amount currency description partnerBalanceAfter createdAt customer ${WALLET}`;

/** @param {PartnerData} partner @returns {string} */
const statusOf = (partner) => (partner.canTransferBalance ? 'ACTIVE' : 'PAUSED');

/** @returns {View} */
export function Partners() {
  /** @type {Form} */
  const create = {
    title: 'New partner',
    verb: 'Create',
    mutation: 'createPartner',
    done: 'The partner is created.',
    opens: 'partner',
    fields: [
      { name: 'name', label: 'Name', hint: "Its customers' statements show it." },
      { name: 'currency', label: 'Currency', options: assetOptions(), hint: 'This cannot be changed.' },
    ],
  };
  return html`<${Page} title="Partners" actions=${may('operate') && showAction('New partner', create, true)}>
    <${Card}>
      ${showList({
        query: `query($after: String) { partners(after: $after) {
          nodes { id name currency canTransferBalance createdAt account { balance } } ${PAGE_INFO} } }`,
        page: (data) => data.partners,
        columns: [
          ['Partner', (it) => showLink(it, it.name)],
          ['Status', (it) => showStatus(statusOf(it))],
          ['Created', (it) => showTime(it.createdAt)],
          ['Master balance', (it) => showAmount(it.account.balance, it.currency), 'right'],
        ],
        empty: 'No partner yet. A partner funds its own customers from a master wallet.',
      })}
    <//>
  <//>`;
}

/** @param {PartnerData} partner @param {Wallet} customer @returns {Form} */
const fundForm = ({ id, name, currency }, customer) => ({
  title: `Fund ${walletName(customer)}`,
  verb: 'Send for good',
  mutation: 'createPartnerTransfer',
  done: 'The customer is funded.',
  keyed: true,
  given: { partnerId: id, customerWalletId: customer.id, currency },
  fields: [{ ...AMOUNT, label: `Amount in ${currency}` }, DESCRIPTION],
  confirm: ({ amount }) =>
    html`<p><strong>${amount} ${currency}</strong> goes from ${name} to ${walletName(customer)}.</p>
      <p>This is permanent. It cannot be reversed.</p>`,
});

/** @param {PartnerData} partner @returns {View} */
function showActions({ id, name, currency, wallet, canTransferBalance }) {
  const verb = canTransferBalance ? 'Pause' : 'Resume';
  /** @type {Form} */
  const credit = {
    title: `Credit ${name}`,
    verb: 'Credit',
    mutation: 'creditWallet',
    done: 'The master wallet is credited.',
    keyed: true,
    given: { walletId: wallet.id, asset: currency },
    fields: [AMOUNT, DESCRIPTION],
  };
  /** @type {Form} */
  const toggle = {
    title: `${verb} ${name}`,
    intro: 'While it is paused, it cannot fund its customers.',
    verb,
    mutation: 'updatePartner',
    done: 'The partner is changed.',
    given: { partnerId: id, canTransferBalance: !canTransferBalance },
  };
  return [showAction('Credit master wallet', credit, true), showAction(verb, toggle)];
}

export const Partner = objectScreen(
  'Partner',
  `name currency canTransferBalance wallet { id } account { ${BALANCES} }`,
  (/** @type {PartnerData} */ partner) => {
    const [variables, mayFund] = [{ id: partner.id }, may('fund') && partner.canTransferBalance];
    return html`<${Page}
      kind="Partner"
      id=${partner.id}
      title=${partner.name}
      status=${statusOf(partner)}
      actions=${may('operate') && showActions(partner)}
    >
      ${showBalances(partner.account)}
      <${Card} title="Customers" actions=${may('fund') && showAction('New customer', walletForm(partner.id))}>
        ${showList({
          query: `query($id: ID!, $after: String) { partner(id: $id) { customers(after: $after) { ${WALLET_ROWS} } } }`,
          variables,
          page: (data) => data.partner?.customers,
          columns: [
            ...WALLET_COLUMNS,
            ['', (it) => mayFund && it.status !== 'CLOSED' && showAction('Fund', fundForm(partner, it)), 'right'],
          ],
          empty: 'It has no customer yet.',
        })}
      <//>
      <${Card} title="Transfers to customers">
        ${showList({
          query: `query($id: ID, $after: String) { partnerTransfers(partnerId: $id, after: $after) { nodes { id ${FUNDING} } ${PAGE_INFO} } }`,
          variables,
          page: (data) => data.partnerTransfers,
          columns: [
            ['Time', (it) => showTime(it.createdAt)],
            ['Transfer', (it) => showLink(it, it.description)],
            ['Customer', (it) => showWallet(it.customer)],
            ['Amount', (it) => showAmount(it.amount, it.currency), 'right'],
            ['Master balance', (it) => showAmount(it.partnerBalanceAfter), 'right'],
          ],
          empty: 'It has funded nobody yet.',
        })}
      <//>
    <//>`;
  },
);

export const PartnerTransfer = objectScreen(
  'PartnerTransfer',
  `${FUNDING} status customerBalanceAfter partner { id name } transfer { id }`,
  (/** @type {Funding} */ it) =>
    html`<${Page} kind="Partner transfer" id=${it.id} status=${it.status} title="${grouped(it.amount)} ${it.currency}">
      <${Card} title="Details">
        ${showFacts({
          Partner: showLink(it.partner, it.partner.name),
          Customer: showWallet(it.customer),
          Description: it.description,
          "Partner's balance after": showAmount(it.partnerBalanceAfter),
          "Customer's balance after": showAmount(it.customerBalanceAfter),
          Transfer: showLink(it.transfer),
          Created: showTime(it.createdAt),
        })}
      <//>
    <//>`,
);
