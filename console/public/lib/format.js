// Amounts, times and names as people read them. An amount stays a string, or becomes a BigInt: never a float.

import { tenantNow } from './session.js';

/** @import { Account, Wallet } from '../../schema.js' */

/** @param {string} amount @returns {string} */
export function grouped(amount) {
  return amount.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ',')).replace('-', '−');
}

/** In the asset's smallest unit. The API prints every amount with all its decimals. @param {string} amount @returns {bigint} */
export const units = (amount) => BigInt(amount.replace('.', ''));

/** @param {string} from @param {string} less of the same asset @returns {string} */
export function minus(from, less) {
  const [scale, difference] = [from.split('.')[1]?.length ?? 0, units(from) - units(less)];
  const digits = String(difference < 0n ? -difference : difference).padStart(scale + 1, '0');
  return (difference < 0n ? '-' : '') + (scale ? `${digits.slice(0, -scale)}.${digits.slice(-scale)}` : digits);
}

const DATE_TIME = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });
const RELATIVE = new Intl.RelativeTimeFormat('en');
/** @type {[Intl.RelativeTimeFormatUnit, number][]} */
const UNITS = [
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
  ['second', 1],
];

/** @param {string | number} time @returns {string} */
export const dateTime = (time) => DATE_TIME.format(new Date(time));

/** On the tenant's clock, in whole units. @param {string} time @returns {string} */
export function fromNow(time) {
  const seconds = (Date.parse(time) - tenantNow()) / 1000;
  const [unit, length] = UNITS.slice(0, -1).find(([, length]) => Math.abs(seconds) >= length) ?? [];
  if (!unit || !length) return seconds > 2 ? 'in under a minute' : 'just now';
  return RELATIVE.format(Math.trunc(seconds / length), unit);
}

/** @param {number} seconds @returns {string} */
export function duration(seconds) {
  const [unit, length] = UNITS.find(([, length]) => seconds % length === 0) ?? ['second', 1];
  return counted(seconds / length, unit);
}

/** @param {number} count @param {string} noun @returns {string} */
export const counted = (count, noun) => `${grouped(String(count))} ${noun}${count === 1 ? '' : 's'}`;

/** READ_ONLY becomes "Read only". @param {string} name @returns {string} */
export const words = (name) => name.charAt(0) + name.slice(1).toLowerCase().replaceAll('_', ' ');

/** The rest of an id is the same throughout a tenant. @param {string} id @returns {string} */
export const shortId = (id) => id.replace(/^([a-z]+_\w{14})\w+$/, '$1…');

/** @param {Wallet} wallet @returns {string} */
export const walletName = (wallet) => wallet.name || wallet.externalId || shortId(wallet.id);

/** @param {Account} account @param {import('../../schema.js').Asset[]} assets @returns {string} */
export function accountName({ id, wallet }, assets) {
  if (wallet) return walletName(wallet);
  for (const { code, issuerAccount, redeemedAccount, expiredAccount } of assets) {
    const system = { issuer: issuerAccount, redeemed: redeemedAccount, expired: expiredAccount };
    const [role] = Object.entries(system).find(([, account]) => account?.id === id) ?? [];
    if (role) return `${code} ${role}`;
  }
  return shortId(id);
}
