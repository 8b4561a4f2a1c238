import { html } from '../vendor/standalone.module.js';
import { creditForm, walletForm } from '../forms/wallet.js';
import { isolated, money, walletName } from '../lib/format.js';
import { may, session } from '../lib/session.js';
import { BALANCES, showBalances } from '../parts/balances.js';
import { showAction } from '../parts/dialog.js';
import { Timeline } from '../parts/events.js';
import { amountField, assetField, DESCRIPTION } from '../parts/field.js';
import { Card, objectScreen, Page } from '../parts/layout.js';
import {
  showAmount,
  showFacts,
  showLink,
  showShortTime,
  showStatus,
  showTime,
  showWallet,
  WALLET,
} from '../parts/show.js';
import { PAGE_INFO, showList } from '../parts/table.js';
import { WALLET_COLUMNS, WALLET_ROWS } from './wallets.js';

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
      { ...assetField(), name: 'currency', label: 'Currency', hint: 'This cannot be changed.' },
    ],
  };
  return html`<${Page}
    title="Partners"
    actions=${may('operate') && session.assets.length > 0 && showAction('New partner', create, true)}
  >
    <${Card}>
      ${showList({
        query: `query($after: String) { partners(after: $after) {
          nodes { id name currency canTransferBalance createdAt account { balance } } ${PAGE_INFO} } }`,
        page: (data) => data.partners,
        columns: [
          ['Partner', (it) => showLink(it, it.name)],
          ['Status', (it) => showStatus(statusOf(it))],
          ['Created', (it) => showShortTime(it.createdAt)],
          ['Master balance', (it) => showAmount(it.account.balance, it.currency), 'figure'],
        ],
        empty: 'No partner yet. A partner funds its own customers from a master wallet.',
      })}
    <//>
  <//>`;
}

/** @param {PartnerData} partner @param {Wallet} customer @returns {Form} */
const fundForm = ({ id, currency }, customer) => ({
  title: `Fund ${isolated(walletName(customer))}`,
  verb: 'Send for good',
  mutation: 'createPartnerTransfer',
  done: 'The customer is funded.',
  moves: true,
  warning: 'This is permanent. It cannot be reversed.',
  given: { partnerId: id, customerWalletId: customer.id, currency },
  fields: [amountField(currency), DESCRIPTION],
});

/** @param {PartnerData} partner @returns {View} */
function showActions({ id, name, currency, wallet, canTransferBalance }) {
  const verb = canTransferBalance ? 'Pause' : 'Resume';
  /** @type {Form} */
  const rename = {
    title: `Rename ${isolated(name)}`,
    verb: 'Save',
    mutation: 'updatePartner',
    done: 'The partner is renamed.',
    given: { partnerId: id },
    fields: [{ name: 'name', label: 'Name', initial: name }],
  };
  const credit = creditForm(wallet.id, name, { ...assetField(), options: [[currency, currency]] });
  /** @type {Form} */
  const toggle = {
    title: `${verb} ${isolated(name)}`,
    intro: 'While it is paused, it cannot fund its customers.',
    verb,
    mutation: 'updatePartner',
    done: 'The partner is changed.',
    given: { partnerId: id, canTransferBalance: !canTransferBalance },
  };
  return [showAction('Credit master wallet', credit, true), showAction('Rename', rename), showAction(verb, toggle)];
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
          name: 'customers',
          query: `query($id: ID!, $after: String) { partner(id: $id) { customers(after: $after) { ${WALLET_ROWS} } } }`,
          variables,
          page: (data) => data.partner?.customers,
          columns: [
            ...WALLET_COLUMNS,
            mayFund && [
              'Action',
              (it) => it.status !== 'CLOSED' && showAction('Fund', fundForm(partner, it)),
              'action',
            ],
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
            ['Description', (it) => showLink(it, it.description || 'Partner transfer')],
            ['Customer', (it) => showWallet(it.customer), 'long'],
            ['Date', (it) => showShortTime(it.createdAt)],
            ['Amount', (it) => showAmount(it.amount, it.currency), 'figure'],
            ['Master balance', (it) => showAmount(it.partnerBalanceAfter), 'wide figure'],
          ],
          empty: 'It has funded nobody yet.',
        })}
      <//>
    <//>`;
  },
);

export const PartnerTransfer = objectScreen(
  'PartnerTransfer',
  `${FUNDING} status customerBalanceAfter partner { id name }`,
  (/** @type {Funding} */ it) =>
    html`<${Page} kind="Partner transfer" id=${it.id} status=${it.status} title=${money(it.amount, it.currency)}>
      <div class="columns">
        <${Card} title="Details">
          ${showFacts({
            Partner: showLink(it.partner, it.partner.name),
            Customer: showWallet(it.customer),
            Description: it.description,
            "Partner's balance after": showAmount(it.partnerBalanceAfter),
            "Customer's balance after": showAmount(it.customerBalanceAfter),

            Created: showTime(it.createdAt),
          })} <//
        ><${Timeline} objectId=${it.id} />
      </div>
    <//>`,
);
