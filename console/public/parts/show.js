// Single values. Preact writes each as text, whatever it contains.

import { html } from '../vendor/standalone.module.js';
import {
  accountName,
  dateTime,
  fromNow,
  grouped,
  shortId,
  shortTime,
  undirected,
  units,
  walletName,
  words,
} from '../lib/format.js';
import { href } from '../lib/route.js';

/** @import { Account, Wallet } from '../../schema.js' */
/** @typedef {import('preact').ComponentChildren} View */

/** What `showWallet` and `showAccount` need. */
export const WALLET = '{ id name externalId status }';
export const ACCOUNT = `{ id name wallet ${WALLET} }`;

/** A user's text, which may run from right to left. @param {string | null | undefined} text @returns {View} */
export const showText = (text) => text && html`<bdi>${undirected(text)}</bdi>`;

/** @param {string | null | undefined} amount @param {string} [asset] @returns {View} */
export const showAmount = (amount, asset) =>
  amount &&
  html`<span class="amount ${amount.startsWith('-') ? 'negative' : ''}"
    >${grouped(amount)}${asset && html`<small>${` ${asset}`}</small>`}</span
  >`;

const TONES = Object.entries({
  good: ['ACTIVE', 'POSTED', 'COMMITTED', 'SUCCEEDED', 'COMPLETED', 'ENABLED'],
  waiting: ['PENDING', 'SUSPENDED', 'PAUSED'],
  bad: ['FAILED', 'DISABLED'],
});

/** @param {string} status @param {string} [label] @returns {View} */
export const showStatus = (status, label = words(status)) =>
  html`<span class="badge ${TONES.find(([, statuses]) => statuses.includes(status))?.[0] ?? ''}">${label}</span>`;

/** @param {{id: string} | null | undefined} object @param {string | null} [label] @returns {View} */
export const showLink = (object, label) =>
  object && html`<a href=${href(object.id)} class=${label ? '' : 'id'}>${showText(label) || shortId(object.id)}</a>`;

/** @param {Wallet} wallet @returns {View} */
export const showWallet = (wallet) => showLink(wallet, walletName(wallet));

/** It is null for a key that may not see it. @param {Account | null | undefined} account @returns {View} */
export const showAccount = (account) =>
  account ? showLink(account.wallet ?? account, accountName(account)) : html`<span class="muted">Hidden</span>`;

/** @param {{debitAccount?: Account | null, creditAccount?: Account | null}} transfer @returns {View} */
export const showParties = ({ debitAccount, creditAccount }) => [
  showAccount(debitAccount),
  html`<span class="muted">${' to '}</span>`,
  showAccount(creditAccount),
];

/** For a list. @param {string} time @returns {View} */
export const showShortTime = (time) => html`<time datetime=${time} title=${dateTime(time)}>${shortTime(time)}</time>`;

/** @param {string | null | undefined} time @returns {View} */
export const showTime = (time) => time && html`<time datetime=${time} title=${time}>${dateTime(time)}</time>`;

/** @param {string | null | undefined} time @returns {View} */
export const showFromNow = (time) =>
  time && html`<time datetime=${time} title=${dateTime(time)}>${fromNow(time)}</time>`;

/** @param {string | null | undefined} time @returns {View} */
export const showDeadline = (time) =>
  time && [showTime(time), ' ', html`<span class="muted">(${fromNow(time)})</span>`];

/** @param {object | null | undefined} value @returns {View} */
export const showJson = (value) =>
  Object.keys(value ?? {}).length > 0 && html`<pre dir="ltr">${JSON.stringify(value, null, 2)}</pre>`;

/** Parts of one bar, to scale. One below zero takes no room. @param {[tone: string, amount: string][]} parts @returns {View} */
export function showBar(parts) {
  const sizes = parts.map(([tone, amount]) => ({ tone, size: units(amount) })).filter(({ size }) => size > 0n);
  const total = sizes.reduce((sum, { size }) => sum + size, 0n);
  return html`<div class="bar" aria-hidden="true">
    ${sizes.map(({ tone, size }) => html`<span class=${tone} style=${{ flexGrow: String((size * 1000n) / total + 1n) }} />`)}
  </div>`;
}

/** @param {[label: string, amount: string, tone: string, remark?: string][]} figures @returns {View} */
export const showFigures = (figures) =>
  html`<dl class="figures">
    ${figures.map(
      ([label, amount, tone, remark]) =>
        html`<div>
          <dt class=${tone}>${label}</dt>
          <dd>${showAmount(amount)}</dd>
          ${remark && html`<dd class="muted">${remark}</dd>`}
        </div>`,
    )}
  </dl>`;

/** Facts that have no value are left out. @param {Record<string, View>} facts @returns {View} */
export const showFacts = (facts) =>
  html`<dl class="facts">
    ${Object.entries(facts).map(([label, value]) =>
      value
        ? html`<div>
            <dt>${label}</dt>
            <dd>${typeof value === 'string' ? showText(value) : value}</dd>
          </div>`
        : null,
    )}
  </dl>`;
