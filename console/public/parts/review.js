// Before money moves: who pays whom how much, and what the balances will be. The ledger works that out, with its own rules.

import { html } from '../vendor/standalone.module.js';
import { request } from '../lib/api.js';
import { accountName, isolated, money, units, walletName } from '../lib/format.js';
import { session, systemAccount } from '../lib/session.js';
import { showAmount, showText, WALLET } from './show.js';

/** @import { AccountChange, PlannedTransfer, Preview } from '../../schema.js' */
/** @import { View } from './show.js' */

const PARTY = `account { id name } wallet ${WALLET} asset { code }`;
const PLANNED = `kind purpose amount from { ${PARTY} } to { ${PARTY} }`;
const PREVIEW = `query($input: PreviewInput!) { preview(input: $input) {
  transfers { ${PLANNED} } pendingReversals { ${PLANNED} } userErrors { code message field }
  accounts { ${PARTY} balanceBefore balanceAfter availableBefore availableAfter } } }`;

/** @param {import('../lib/api.js').Call} call @returns {Promise<Preview>} */
export async function preview({ mutation, input }) {
  /** @type {import('../../schema.js').Query} */
  const data = await request(PREVIEW, { input: { [mutation]: input } });
  return data.preview;
}

/** @param {AccountChange | null | undefined} party @returns {string} */
const nameOf = (party) =>
  party?.wallet ? walletName(party.wallet) : party?.account ? accountName(party.account) : 'Someone else';

/** @param {PlannedTransfer} transfer @returns {string} */
function sentence({ kind, purpose, amount, from, to }) {
  const [payer, payee] = [from, to].map((party) => isolated(nameOf(party)));
  const [entersBooks, leavesBooks] = [from, to].map((party) => systemAccount(party?.account?.id));
  const sum = money(amount, (from ?? to)?.asset.code ?? '');
  if (kind === 'PENDING' && entersBooks) return `${sum} from outside the books is held for ${payee}.`;
  if (kind === 'PENDING')
    return `${sum} of ${payer} is held${leavesBooks ? '' : ` for ${payee}`}. It does not move yet.`;
  if (kind === 'VOID' || kind === 'EXPIRY' || units(amount) === 0n)
    return `A hold${kind === 'POST' ? '' : ` of ${sum}`} on ${payer} ends. Nothing is paid.`;
  if (purpose === 'LOT_EXPIRY') return `${sum} of ${payer} expires.`;
  const back = purpose === 'REVERSAL' ? ' back' : '';
  if (entersBooks && !leavesBooks) return `${payee} gets ${sum}${back} from outside the books (${payer}).`;
  if (leavesBooks) return `${payer} pays ${sum}${back} out of the books (${payee}).`;
  return `${payer} pays ${payee} ${sum}${back}.`;
}

/** @param {Preview} preview @returns {string[]} */
export function sentencesOf({ transfers, pendingReversals }) {
  const days = session.viewer.tenant.reversalWindowDays;
  /** @param {PlannedTransfer} reversal */
  const waits = ({ amount, from, to }) =>
    `${isolated(nameOf(from))} will owe ${isolated(nameOf(to))} ${money(amount, (from ?? to)?.asset.code ?? '')}. ` +
    `It lacks the funds, so this waits for up to ${days} days.`;
  return [...transfers.map(sentence), ...pendingReversals.map(waits)];
}

/** @param {string[]} sentences @returns {View} */
export const showSentences = (sentences) =>
  html`<ul class="sentences">
    ${sentences.map((text) => html`<li>${text}</li>`)}
  </ul>`;

/** @param {string} before @param {string} after @returns {View} */
const showChange = (before, after) => [
  html`<strong>${showAmount(after)}</strong>`,
  html`<small class="muted">${before === after ? 'no change' : ['now ', showAmount(before)]}</small>`,
];

/** A system account's balance tells nobody anything. @param {AccountChange[]} accounts @returns {View} */
export function showOutcome(accounts) {
  const own = accounts.filter(({ account }) => !systemAccount(account?.id));
  if (own.length === 0) return null;
  return html`<table class="outcome">
    <thead>
      <tr>
        <th scope="col">Afterwards</th>
        <th scope="col" class="figure">Balance</th>
        <th scope="col" class="figure">Available</th>
      </tr>
    </thead>
    <tbody>
      ${own.map(
        (it) =>
          html`<tr>
            <td>
              ${showText(nameOf(it))}<small class="muted"
                >${it.wallet?.name && it.wallet.externalId && [showText(it.wallet.externalId), ' · ']}${it.asset.code}</small
              >
            </td>
            <td class="figure">${showChange(it.balanceBefore, it.balanceAfter)}</td>
            <td class="figure">${showChange(it.availableBefore, it.availableAfter)}</td>
          </tr>`,
      )}
    </tbody>
  </table>`;
}
