// Days, times and periods as people type them: in figures in their locale's order, or in words.

import { dateFormat, instant, isDay, monthsAgo, plusDays, today, wholeMonth } from './calendar.js';
import { dayInWords, periodInWords } from './format.js';
import { plain, readDuration } from './read-number.js';
import { session, tenantNow } from './session.js';

/** @import { Reading } from './read-number.js' */
/** Where a date lies that has no year, or that is only a weekday: -1 in the past, and 1 in the future. @typedef {-1 | 1} Toward */

const NEAR = ['yesterday', 'today', 'tomorrow'];

/** Which month, from 1, or which weekday, from Sunday as 1, a word starts in English or in the locale. 0 if not just one.
 * @param {string} word @param {'month' | 'weekday'} type @returns {number} */
function numberOf(word, type) {
  for (const locale of [session.locale, 'en']) {
    const format = dateFormat({ [type]: 'long', day: 'numeric', timeZone: 'UTC' }, locale);
    const names = Array.from({ length: type === 'month' ? 12 : 7 }, (_, index) => {
      const parts = format.formatToParts(type === 'month' ? Date.UTC(2023, index) : Date.UTC(2023, 0, index + 1));
      return plain(parts.find((part) => part.type === type)?.value ?? '');
    });
    const found = names.filter((name) => word.length >= 3 && name.startsWith(word));
    if (found.length === 1) return names.indexOf(String(found[0])) + 1;
  }
  return 0;
}

/** @param {string | undefined} year @param {string | number} month @param {string} day @param {Toward} toward @returns {string[]} */
function dayFrom(year, month, day, toward) {
  const spelled = (/** @type {number} */ year) => `${year}-${String(month).padStart(2, '0')}-${day.padStart(2, '0')}`;
  const thisYear = Number(today().slice(0, 4));
  const isBeyond = spelled(thisYear) !== today() && spelled(thisYear) < today() === toward > 0;
  const found = spelled(year ? Number(year) + (year.length === 2 ? 2000 : 0) : thisYear + (isBeyond ? toward : 0));
  return isDay(found) ? [found] : [];
}

/** The locale's reading first. @param {string} text @param {Toward} toward @returns {string[]} */
function daysIn(text, toward) {
  if (NEAR.includes(text)) return [plusDays(today(), NEAR.indexOf(text) - 1)];
  const [numbers, words] = [text.match(/\d+/g) ?? [], text.match(/[\p{L}\p{M}]+/gu) ?? []];
  const [first = '', second = '', third] = numbers;
  if (numbers.length === 0) {
    const [, side, name = ''] = text.match(/^(?:(last|next) )?(\S+)$/) ?? [];
    const [weekday, step] = [numberOf(name, 'weekday'), side ? (side === 'last' ? -1 : 1) : toward];
    const week = [1, 2, 3, 4, 5, 6, 7].map((count) => plusDays(today(), count * step));
    return week.filter((day) => new Date(day).getUTCDay() + 1 === weekday);
  }
  const month = words.map((word) => numberOf(word, 'month')).find(Boolean);
  if (words.some((word) => word.length > 2 && !numberOf(word, 'month') && !numberOf(word, 'weekday'))) return [];
  if (month) return numbers.length <= 2 && first.length <= 2 ? dayFrom(second, month, first, toward) : [];
  if (numbers.length < 2 || numbers.length > 3) return [];
  if (first.length === 4) return third ? dayFrom(first, second, third, toward) : [];
  const order = dateFormat({ dateStyle: 'short' })
    .formatToParts(0)
    .map((part) => part.type);
  const readings = [dayFrom(third, second, first, toward), dayFrom(third, first, second, toward)];
  const isMonthFirst = order.indexOf('month') < order.indexOf('day');
  // A locale that starts with the year leaves 26/03/04 open.
  if (order[0] === 'year' && third?.length === 2) return [];
  return [...new Set((isMonthFirst ? readings.reverse() : readings).flat())];
}

/** @param {string} example @returns {Reading} */
const unread = (example) => ({ problem: `This is not a date. Write it like ${today()} or ${example}.` });

/** A day that has no time means its start. @param {string} typed @param {Toward} toward @returns {Reading} */
export function readTime(typed, toward) {
  const text = plain(typed);
  const later = text.startsWith('in ') ? readDuration(text.slice(3)).value : undefined;
  const [, date = text, hour = '0', minute = '0', half] =
    text.match(/^(.*?)[ ,t]*(?<![\d:])(\d\d?)(?::(\d\d)|(?= ?[ap]m)) ?([ap]m)?$/) ?? [];
  const minutes = ((half ? Number(hour) % 12 : Number(hour)) + (half === 'pm' ? 12 : 0)) * 60 + Number(minute);
  const [day, other] = text.includes(':') && date === text ? [] : daysIn(date || 'today', toward);
  const isTime = Number(minute) < 60 && Number(hour) < (half ? 13 : 24);
  const value = later ? new Date(tenantNow() + later * 1000).toISOString() : isTime && day && instant(day, minutes);
  if (!value) return unread(toward > 0 ? 'tomorrow 14:30' : 'yesterday 14:30');
  const shown = `${dateFormat({ dateStyle: 'full', timeStyle: 'short' }).format(Date.parse(value))} (${session.viewer.tenant.timeZone})`;
  return { value, shown, choices: other ? [[other + text.slice(date.length), dayInWords(other, 'medium')]] : [] };
}

/** @param {string} text @returns {import('./calendar.js').Period[]} */
function periodsIn(text) {
  if (/^(this|last) month$/.test(text)) return [monthsAgo(text.startsWith('last') ? 1 : 0)];
  if (/^(19|2\d)\d\d$/.test(text)) return [{ from: `${text}-01-01`, to: `${text}-12-31` }];
  const [, name, year] = text.match(/^([\p{L}\p{M}]+|\d\d?(?=[ ./-]\d{4}))[ ./-]*((?:19|2\d)\d\d)?$/u) ?? [];
  const [, isoYear, isoMonth] = text.match(/^((?:19|2\d)\d\d)-(\d\d)$/) ?? [];
  const month = Number(isoMonth ?? name) || numberOf(name ?? '', 'month');
  const [start] = month ? dayFrom(isoYear ?? year, month, '1', -1) : [];
  return start
    ? [wholeMonth(Number(start.slice(0, 4)), month)]
    : daysIn(text, -1).map((day) => ({ from: day, to: day }));
}

/** A day, a month, a year, or one of those "to" another. @param {string} typed @returns {Reading} its value is a `Period` */
export function readPeriod(typed) {
  const ends = plain(typed)
    .split(/ to | - | ?[–—] ?/)
    .map(periodsIn);
  const [[first, other] = [], [last] = []] = [ends[0], ends.at(-1)];
  if (!first || !last || ends.length > 2) return unread('last Tuesday, last month, or 1 May to 15 May');
  if (first.from > last.to) return { problem: 'The first day must not be after the last.' };
  const value = { from: first.from, to: last.to };
  /** @type {[string, string][]} */
  const choices = other && ends.length === 1 ? [[other.from, dayInWords(other.from, 'medium')]] : [];
  return { value, shown: periodInWords(value), choices };
}
