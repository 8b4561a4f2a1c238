// An account, and the parts of its balance that have pages of their own.

import { html } from '../vendor/standalone.module.js';
import { releaseForm } from '../forms/movement.js';
import { ACCOUNT_TERMS, editAccountForm } from '../forms/terms.js';
import { accountName, money, units, words } from '../lib/format.js';
import { may } from '../lib/session.js';
import { BALANCES, showBalances, showHistory, showHoldbacks, termsOf } from '../parts/balances.js';
import { showAction } from '../parts/dialog.js';
import { Timeline } from '../parts/events.js';
import { Card, objectScreen, Page } from '../parts/layout.js';
import { showMovements, showTitle, TITLE, titleOf } from '../parts/movements.js';
import {
  showAccount,
  showAmount,
  showDeadline,
  showFacts,
  showJson,
  showLink,
  showTime,
  showWallet,
  WALLET,
} from '../parts/show.js';

/** @import { Account as AccountData, Holdback as HoldbackData, Lot as LotData } from '../../schema.js' */

const OWNER = `account { id name asset { code } wallet ${WALLET} }`;

/** @param {string} holder a wallet or an account @param {AccountData[]} accounts @returns {import('../parts/show.js').View} */
export const showHolds = (holder, accounts) =>
  accounts.some(({ debitsPending, creditsPending }) => units(debitsPending) + units(creditsPending) > 0n) &&
  html`<${Card} title="Holds"
    >${showMovements({ holder, status: 'PENDING' }, { name: 'holds', byLeg: true, empty: 'Nothing is held.' })}<//
  >`;

export const Account = objectScreen(
  'Account',
  `${BALANCES} ${ACCOUNT_TERMS} wallet ${WALLET} debitsPosted creditsPosted metadata createdAt`,
  (/** @type {AccountData} */ it) =>
    html`<${Page}
      kind="Account"
      id=${it.id}
      title=${accountName(it)}
      actions=${may('operate') && it.wallet?.status !== 'CLOSED' && showAction('Edit', editAccountForm(it))}
    >
      ${showBalances(it)} ${showHolds(it.id, [it])} ${showHoldbacks(it)} ${showHistory(it)}
      <${Card} title="Details">
        ${showFacts({
          Wallet: it.wallet && showWallet(it.wallet),
          Name: it.name,
          Rule: it.limit === 'NONE' ? 'The balance may be anything' : words(it.limit),
          ...termsOf(it),
          'Debits posted': showAmount(it.debitsPosted),
          'Credits posted': showAmount(it.creditsPosted),
          Opened: showTime(it.createdAt),
          Metadata: showJson(it.metadata),
        })}
      <//>
    <//>`,
);

/** @param {LotData} lot @returns {import('../parts/form.js').Form} */
const extendForm = ({ id, remainingAmount, account }) => ({
  title: 'Extend this lot',
  verb: 'Extend',
  mutation: 'extendLot',
  done: 'The lot is extended.',
  warning: `${money(remainingAmount, account.asset.code)} lasts longer. This cannot be taken back.`,
  moves: true,
  given: { lotId: id },
  fields: ({ never }) => [
    !never && { name: 'expiresAt', label: 'Expires', kind: 'future time', hint: 'Such as “in 90 days”, or a date.' },
    { name: 'never', label: 'It never expires', kind: 'switch' },
  ],
  input: ({ expiresAt }) => ({ expiresAt }),
});

export const Lot = objectScreen(
  'Lot',
  `status initialAmount remainingAmount heldAmount expiredAmount expiresAt createdAt source { id ${TITLE} } ${OWNER}`,
  (/** @type {LotData} */ it) =>
    html`<${Page}
      kind="Lot"
      id=${it.id}
      status=${it.status}
      title=${money(it.initialAmount, it.account.asset.code)}
      actions=${may('operate') && it.status === 'ACTIVE' && it.expiresAt && showAction('Extend', extendForm(it))}
    >
      <div class="columns">
        <${Card} title="Details">
          ${showFacts({
            Owner: showAccount(it.account),
            Remaining: showAmount(it.remainingAmount),
            Held: showAmount(it.heldAmount),
            Expired: showAmount(it.expiredAmount),
            Expires: showDeadline(it.expiresAt) ?? 'Never',
            'Made by': showLink(it.source, titleOf(it.source)),
            Created: showTime(it.createdAt),
          })}
        <//>
        <${Timeline} objectId=${it.id} />
      </div>
    <//>`,
);

export const Holdback = objectScreen(
  'Holdback',
  `amount remainingAmount releasesAt source { id ${TITLE} payment { id } } ${OWNER}`,
  (/** @type {HoldbackData} */ it) => {
    const [isOpen, { code }] = [units(it.remainingAmount) > 0n, it.account.asset];
    return html`<${Page}
      kind="Holdback"
      id=${it.id}
      status=${isOpen ? 'HELD_BACK' : 'ENDED'}
      title=${money(it.amount, code)}
      actions=${may('operate') && isOpen && showAction('Release', releaseForm(it, code))}
    >
      <div class="columns">
        <${Card} title="Details">
          ${showFacts({
            Owner: showAccount(it.account),
            'Part of': showTitle(it.source.payment ?? it.source, titleOf(it.source), it.source.reference),
            'Still held back': showAmount(it.remainingAmount, code),
            'Available from': isOpen && showDeadline(it.releasesAt),
          })}
        <//>
        <${Timeline} objectId=${it.id} />
      </div>
    <//>`;
  },
);
