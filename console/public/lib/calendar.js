// Days and times in the tenant's zone, which statements and limits go by too. A day is written as 2030-01-15.

import { session, tenantNow } from './session.js';

export const DAY_MS = 86_400_000;

/** @type {Map<string, Intl.DateTimeFormat>} */
const formats = new Map();

/** @param {Intl.DateTimeFormatOptions} options @param {string} [locale] @returns {Intl.DateTimeFormat} */
export function dateFormat(options, locale = session.locale) {
  const all = { calendar: 'gregory', numberingSystem: 'latn', timeZone: session.viewer.tenant.timeZone, ...options };
  const key = JSON.stringify([locale, all]);
  const format = formats.get(key) ?? new Intl.DateTimeFormat(locale, all);
  formats.set(key, format);
  return format;
}

/** Days that were closed when the tenant's zone changed have kept theirs. @param {number} ms @returns {string} */
export function zoneAt(ms) {
  const { earlierTimeZones, timeZone } = session.viewer.tenant;
  return earlierTimeZones.find(({ until }) => ms < Date.parse(until))?.timeZone ?? timeZone;
}

/** The instant at which a clock in UTC would read what the tenant's reads at `ms`.
 * @param {number} ms @param {string} [timeZone] @returns {number} */
function wallClock(ms, timeZone = zoneAt(ms)) {
  const format = dateFormat({ dateStyle: 'short', timeStyle: 'medium', hourCycle: 'h23', timeZone }, 'en-GB');
  const parts = format.formatToParts(ms);
  const { year, month, day, hour, minute, second } = Object.fromEntries(parts.map((it) => [it.type, it.value]));
  return Date.parse(`${year?.padStart(4, '0')}-${month}-${day}T${hour}:${minute}:${second}Z`);
}

/** @param {number} ms @returns {string} */
export const dayOf = (ms) => new Date(wallClock(ms)).toISOString().slice(0, 10);

/** As it can be typed. @param {number} ms @returns {string} */
export const typedTime = (ms) => new Date(wallClock(ms)).toISOString().slice(0, 16).replace('T', ' ');

/** @returns {string} */
export const today = () => dayOf(tenantNow());

/** @param {string} day @param {number} days @returns {string} */
export const plusDays = (day, days) => new Date(Date.parse(day) + days * DAY_MS).toISOString().slice(0, 10);

/** Of a time that happens twice, the first; of one that is skipped, as much later as the clocks jump.
 * @param {number} wall as `wallClock` gives it @param {string} timeZone @returns {number} */
function instantIn(wall, timeZone) {
  const clock = (/** @type {number} */ ms) => wallClock(ms, timeZone);
  const [before = wall, after = wall] = [wall - DAY_MS, wall + DAY_MS].map((near) => wall - (clock(near) - near));
  return clock(before) !== wall && clock(after) === wall ? after : before;
}

/** It is read in the first of the tenant's zones that has not ended by then, as the server reads a date.
 * @param {string} day @param {number} [minutes] after midnight @returns {string} */
export function instant(day, minutes = 0) {
  const wall = Date.parse(day) + minutes * 60_000;
  let start = -Infinity;
  for (const { timeZone, until } of session.viewer.tenant.earlierTimeZones) {
    if (instantIn(wall, timeZone) < Date.parse(until)) break;
    start = Date.parse(until);
  }
  return new Date(Math.max(start, instantIn(wall, zoneAt(start)))).toISOString();
}

/** Both days count. @typedef {{from: string, to: string}} Period */

/** @param {number} year @param {number} month from 1; 0 is the December before @returns {Period} */
export function wholeMonth(year, month) {
  const [from = '', to = ''] = [Date.UTC(year, month - 1), Date.UTC(year, month, 0)].map((ms) =>
    new Date(ms).toISOString().slice(0, 10),
  );
  return { from, to };
}

/** @param {number} back @returns {Period} */
export const monthsAgo = (back) => wholeMonth(Number(today().slice(0, 4)), Number(today().slice(5, 7)) - back);

/** @param {string | undefined} text @returns {boolean} */
export const isDay = (text = '') =>
  /^(19|2\d)\d\d-\d\d-\d\d$/.test(text) && !Number.isNaN(Date.parse(text)) && plusDays(text, 0) === text;

/** The period that an address names. @param {Record<string, string>} filters @returns {Period | undefined} */
export const periodIn = ({ from = '', to = from }) =>
  isDay(from) && isDay(to) && from <= to ? { from, to } : undefined;

/** As the API takes it. @param {Period | undefined} period @returns {{from?: string, before?: string}} */
export const bounds = (period) =>
  period ? { from: instant(period.from), before: instant(plusDays(period.to, 1)) } : {};
