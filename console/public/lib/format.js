// Amounts, times and names as people read them. An amount stays a string, or becomes a BigInt: never a float.

import { dateFormat, today, dayOf, zoneAt } from './calendar.js';
import { session, systemAccount, tenantNow } from './session.js';

/** @import { Account, Wallet } from '../../schema.js' */

/** @type {Map<string, Intl.NumberFormat>} */
const numberFormats = new Map();

/** @returns {Intl.NumberFormat} */
function numberFormat() {
  const { locale } = session;
  const format = numberFormats.get(locale) ?? new Intl.NumberFormat(locale, { numberingSystem: 'latn' });
  numberFormats.set(locale, format);
  return format;
}

/** @returns {string} */
export const decimalMark = () => (numberFormat().format(0.5).includes(',') ? ',' : '.');

/** @param {string} amount @returns {string} */
export function grouped(amount) {
  const [whole = '', fraction] = amount.replace('-', '').split('.');
  const digits = numberFormat().format(BigInt(whole)) + (fraction ? decimalMark() + fraction : '');
  return amount.startsWith('-') ? `−${digits}` : digits;
}

/** @param {string} amount @param {string} asset @returns {string} */
export const money = (amount, asset) => `${grouped(amount)} ${asset}`;

/** In the asset's smallest unit. The API prints every amount with all its decimals. @param {string} amount @returns {bigint} */
export const units = (amount) => BigInt(amount.replace('.', ''));

/** @param {bigint} count @param {string} like an amount of the same asset @returns {string} */
export function fromUnits(count, like) {
  const scale = like.split('.')[1]?.length ?? 0;
  const digits = String(count < 0n ? -count : count).padStart(scale + 1, '0');
  return (count < 0n ? '-' : '') + (scale ? `${digits.slice(0, -scale)}.${digits.slice(-scale)}` : digits);
}

/** @param {string} from @param {string} less of the same asset @returns {string} */
export const minus = (from, less) => fromUnits(units(from) - units(less), from);

const RELATIVE = new Intl.RelativeTimeFormat('en');
/** @type {[Intl.RelativeTimeFormatUnit, number][]} */
export const TIME_UNITS = [
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
  ['second', 1],
];

/** @param {string | number} time @returns {string} */
export function dateTime(time) {
  const ms = new Date(time).getTime();
  return dateFormat({ dateStyle: 'medium', timeStyle: 'short', timeZone: zoneAt(ms) }).format(ms);
}

/** The time of day in this year, and the year in another. @param {string} time @returns {string} */
export function shortTime(time) {
  const ms = Date.parse(time);
  const isThisYear = dayOf(ms).slice(0, 4) === today().slice(0, 4);
  /** @type {Intl.DateTimeFormatOptions} */
  const rest = isThisYear ? { hour: 'numeric', minute: '2-digit' } : { year: 'numeric' };
  return dateFormat({ day: 'numeric', month: 'short', timeZone: zoneAt(ms), ...rest }).format(ms);
}

/** @param {string} day @param {'full' | 'medium'} [dateStyle] @returns {string} */
export const dayInWords = (day, dateStyle = 'full') =>
  dateFormat({ dateStyle, timeZone: 'UTC' }).format(Date.parse(day));

/** @param {import('./calendar.js').Period} period @returns {string} */
export const periodInWords = ({ from, to }) =>
  from === to ? dayInWords(from) : `${dayInWords(from, 'medium')} to ${dayInWords(to, 'medium')}`;

/** On the tenant's clock, in whole units. @param {string} time @returns {string} */
export function fromNow(time) {
  const seconds = (Date.parse(time) - tenantNow()) / 1000;
  const [unit, length] = TIME_UNITS.slice(0, -1).find(([, length]) => Math.abs(seconds) >= length) ?? [];
  if (!unit || !length) return seconds > 2 ? 'in under a minute' : 'just now';
  return RELATIVE.format(Math.trunc(seconds / length), unit);
}

/** Such as "1 day 12 hours". @param {number} seconds @returns {string} */
export function duration(seconds) {
  const parts = TIME_UNITS.map(([unit, length], index) => {
    const count = Math.floor((seconds % (TIME_UNITS[index - 1]?.[1] ?? Infinity)) / length);
    return count > 0 && `${count} ${unit}${count === 1 ? '' : 's'}`;
  });
  return parts.filter(Boolean).join(' ');
}

/** @param {number} count @param {string} noun @returns {string} */
export const counted = (count, noun) => `${grouped(String(count))} ${noun}${count === 1 ? '' : 's'}`;

/** READ_ONLY becomes "Read only". @param {string} name @returns {string} */
export const words = (name) => name.charAt(0) + name.slice(1).toLowerCase().replaceAll('_', ' ');

/** The rest of an id is the same throughout a tenant. @param {string} id @returns {string} */
export const shortId = (id) => id.replace(/^([a-z]+_\w{14})\w+$/, '$1…');

/** Without the characters that could turn the text around it. @param {string} text @returns {string} */
export const undirected = (text) => text.replace(/[\u202a-\u202e\u2066-\u2069]/g, '');

/** For a user's text inside a plain string, where a right-to-left name would reorder its neighbours.
 * @param {string} text @returns {string} */
export const isolated = (text) => (/[^\u0020-\u058f]/.test(text) ? `\u2068${undirected(text)}\u2069` : text);

/** @param {Wallet} wallet @returns {string} */
export const walletName = (wallet) => wallet.name || wallet.externalId || shortId(wallet.id);

/** @param {Account} account @returns {string} */
export function accountName({ id, name, wallet }) {
  const system = systemAccount(id);
  return wallet ? walletName(wallet) : name || (system ? `${system.code} ${system.role}` : shortId(id));
}
