// Which screen an address shows.

import { may } from './lib/session.js';
import { Account, Holdback, Lot } from './screens/account.js';
import { Event, Events } from './screens/events.js';
import { Import } from './screens/import.js';
import { Holds, Payments } from './screens/movements.js';
import { Overview } from './screens/overview.js';
import { Partner, Partners, PartnerTransfer } from './screens/partners.js';
import { Payment } from './screens/payment.js';
import { Reports } from './screens/reports.js';
import { Reservation } from './screens/reservation.js';
import { Refund, Reversal, Reversals } from './screens/reversals.js';
import { Search } from './screens/search.js';
import { ApiKey, Settings } from './screens/settings.js';
import { Transfer } from './screens/transfer.js';
import { Wallet } from './screens/wallet.js';
import { Wallets } from './screens/wallets.js';
import { Delivery, Endpoint } from './screens/webhooks.js';

/** @typedef {(props: {id: string, filters: Record<string, string>}) => import('./parts/show.js').View} Screen */
/** A part of the menu, with the screens of its objects by the prefix of their ids.
 * @typedef {[path: string, label: string, list: Screen, objects: Record<string, Screen>]} Section */

/** @type {Section[]} */
const SECTIONS = [
  ['', 'Overview', Overview, {}],
  ['payments', 'Payments', Payments, { pay: Payment, tr: Transfer }],
  ['wallets', 'Wallets', Wallets, { wal: Wallet, acc: Account, lot: Lot, hb: Holdback }],
  ['holds', 'Holds', Holds, { rsv: Reservation }],
  ['reversals', 'Reversals', Reversals, { trr: Reversal, re: Refund }],
  ['partners', 'Partners', Partners, { par: Partner, ptr: PartnerTransfer }],
  ['events', 'Events', Events, { evt: Event }],
  ['reports', 'Reports', Reports, {}],
  ['import', 'Import', Import, {}],
  ['settings', 'Settings', Settings, { ten: Settings, ast: Settings, key: ApiKey, whe: Endpoint, whd: Delivery }],
];

/** Those that the key has a use for. @returns {Section[]} */
export const sections = () => SECTIONS.filter(([path]) => path !== 'import' || may('fund'));

/** @param {string} path @returns {{section?: string, screen?: Screen}} */
export function screenAt(path) {
  for (const [section, , list, objects] of sections()) {
    const [, screen] = Object.entries(objects).find(([prefix]) => path.toLowerCase().startsWith(`${prefix}_`)) ?? [];
    if (screen || path === section) return { section, screen: screen ?? list };
  }
  return path === 'search' ? { screen: Search } : {};
}
