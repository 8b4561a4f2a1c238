// Days, times and periods as people type them: in figures in their locale's order, or in words.

import { dateFormat, DAY_MS, instant, isDay, monthsAgo, plusDays, today, wholeMonth, zoneAt } from './calendar.js';
import { dayInWords, periodInWords } from './format.js';
import { plain, readDuration } from './read-number.js';
import { session, tenantNow } from './session.js';

/** @import { Reading } from './read-number.js' */
/** Where a date lies that has no year, or that is only a weekday: -1 in the past, and 1 in the future. @typedef {-1 | 1} Toward */

/** What a text such as "yesterday" or "last month" counts from now, in English or in the locale.
 * @param {string} text @param {'day' | 'week' | 'month'} unit @returns {number | undefined} */
const offsetOf = (text, unit) =>
  [-1, 0, 1].find((count) =>
    [session.locale, 'en'].some(
      (locale) =>
        plain(new Intl.RelativeTimeFormat(locale, { numeric: 'auto' }).format(count, unit)).replace('’', "'") ===
        text.replace('’', "'"),
    ),
  );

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

/** @param {string | undefined} year @param {string | number} month @param {string} day @param {Toward} toward
 * @param {string} base the day from which one without a year is sought @returns {string[]} */
function dayFrom(year, month, day, toward, base) {
  const spelled = (/** @type {number} */ year) => `${year}-${String(month).padStart(2, '0')}-${day.padStart(2, '0')}`;
  const thisYear = Number(base.slice(0, 4));
  const isBeyond = spelled(thisYear) !== base && spelled(thisYear) < base === toward > 0;
  const found = spelled(year ? Number(year) + (year.length === 2 ? 2000 : 0) : thisYear + (isBeyond ? toward : 0));
  return isDay(found) ? [found] : [];
}

/** The locale's reading first. @param {string} text @param {Toward} toward @param {string} [base] @returns {string[]} */
function daysIn(text, toward, base = today()) {
  const offset = offsetOf(text, 'day');
  if (offset !== undefined) return [plusDays(today(), offset)];
  // An hour must not pass for a year.
  if (/\d ?h\b|\dh\d/.test(text)) return [];
  const [numbers, words] = [text.match(/\d+/g) ?? [], text.match(/[\p{L}\p{M}]+/gu) ?? []];
  const [first = '', second = '', third] = numbers;
  if (numbers.length === 0) {
    const [, side, name = ''] = text.match(/^(?:(last|next) )?(\S+)$/) ?? [];
    const [weekday, step] = [numberOf(name, 'weekday'), side ? (side === 'last' ? -1 : 1) : toward];
    const week = [1, 2, 3, 4, 5, 6, 7].map((count) => plusDays(side ? today() : base, count * step));
    return week.filter((day) => new Date(day).getUTCDay() + 1 === weekday);
  }
  // The last, because a weekday comes first, and may look like a month: "mar. 22 déc."
  const month = words
    .map((word) => numberOf(word, 'month'))
    .filter(Boolean)
    .at(-1);
  if (words.some((word) => word.length > 2 && !numberOf(word, 'month') && !numberOf(word, 'weekday'))) return [];
  if (month) return numbers.length <= 2 && first.length <= 2 ? dayFrom(second, month, first, toward, base) : [];
  if (numbers.length < 2 || numbers.length > 3) return [];
  if (first.length === 4) return third ? dayFrom(first, second, third, toward, base) : [];
  const order = dateFormat({ dateStyle: 'short' })
    .formatToParts(0)
    .map((part) => part.type);
  const readings = [dayFrom(third, second, first, toward, base), dayFrom(third, first, second, toward, base)];
  const isMonthFirst = order.indexOf('month') < order.indexOf('day');
  // A locale that starts with the year leaves 26/03/04 open.
  if (order[0] === 'year' && third?.length === 2) return [];
  return [...new Set((isMonthFirst ? readings.reverse() : readings).flat())];
}

/** @param {string} example @returns {Reading} */
const unread = (example) => ({ problem: `This is not a date. Write it like ${today()} or ${example}.` });

/** "14h30" as "14:30", and the locale's words for the halves of a day as "am" and "pm". @param {string} text @returns {string} */
function withPlainClock(text) {
  if (text.startsWith('in ')) return text;
  const format = dateFormat({ hour: 'numeric', hour12: true, timeZone: 'UTC' });
  for (const [half, ms] of Object.entries({ am: 0, pm: DAY_MS / 2 })) {
    const word = plain(format.formatToParts(ms).find(({ type }) => type === 'dayPeriod')?.value ?? half);
    if (text.endsWith(` ${word}`)) return text.slice(0, -word.length) + half;
  }
  return text.replace(/(\d) ?h ?(\d\d)?$/, (_, hour, minute = '00') => `${hour}:${minute}`);
}

/** A day that has no time means its start. @param {string} typed @param {Toward} toward @returns {Reading} */
export function readTime(typed, toward) {
  const text = withPlainClock(plain(typed));
  const later = text.startsWith('in ') ? readDuration(text.slice(3)).value : undefined;
  const [, date = text, hour = '0', minute = '0', half] =
    text.match(/^(.*?)[ ,t]*(?<![\d:])(\d\d?)(?::(\d\d)|(?= ?[ap]m)) ?([ap]m)?$/) ?? [];
  const minutes = ((half ? Number(hour) % 12 : Number(hour)) + (half === 'pm' ? 12 : 0)) * 60 + Number(minute);
  const [day, other] = text.includes(':') && date === text ? [] : daysIn(date || 'today', toward);
  const isTime = Number(minute) < 60 && Number(hour) < (half ? 13 : 24);
  const value = later ? new Date(tenantNow() + later * 1000).toISOString() : isTime && day && instant(day, minutes);
  if (!value) return unread(toward > 0 ? 'tomorrow 14:30' : 'yesterday 14:30');
  const timeZone = zoneAt(Date.parse(value));
  const shown = `${dateFormat({ dateStyle: 'full', timeStyle: 'short', timeZone }).format(Date.parse(value))} (${timeZone})`;
  return { value, shown, choices: other ? [[other + text.slice(date.length), dayInWords(other, 'medium')]] : [] };
}

/** @param {string} text @param {Toward} [toward] @param {string} [base] @returns {import('./calendar.js').Period[]} */
function periodsIn(text, toward = -1, base = today()) {
  const [months, weeks] = [offsetOf(text, 'month'), offsetOf(text, 'week')];
  if (months !== undefined) return [monthsAgo(-months)];
  if (weeks !== undefined) {
    const from = plusDays(today(), 7 * weeks - ((new Date(today()).getUTCDay() + 6) % 7));
    return [{ from, to: plusDays(from, 6) }];
  }
  if (/^(19|2\d)\d\d$/.test(text)) return [{ from: `${text}-01-01`, to: `${text}-12-31` }];
  const [, name, year] = text.match(/^([\p{L}\p{M}]+|\d\d?(?=[ ./-]\d{4}))[ ./-]*((?:19|2\d)\d\d)?$/u) ?? [];
  const [, isoYear, isoMonth] = text.match(/^((?:19|2\d)\d\d)-(\d\d)$/) ?? [];
  const month = Number(isoMonth ?? name) || numberOf(name ?? '', 'month');
  const [start] = month
    ? dayFrom(isoYear ?? year, month, '1', toward, toward > 0 ? `${base.slice(0, 8)}01` : base)
    : [];
  return start
    ? [wholeMonth(Number(start.slice(0, 4)), month)]
    : daysIn(text, toward, base).map((day) => ({ from: day, to: day }));
}

/** A day, a month, a year, or one of those "to" another. @param {string} typed @returns {Reading} its value is a `Period` */
export function readPeriod(typed) {
  const ends = plain(typed).split(/ to | - | ?[–—] ?/);
  const [start = '', end = start] = ends;
  // An end that has no year is sought from the other.
  const [first, other] = periodsIn(start, -1, /\d{4}/.test(end) ? periodsIn(end)[0]?.to : undefined);
  const [last] = ends.length === 1 ? [first] : periodsIn(end, 1, first?.from);
  if (!first || !last || ends.length > 2) return unread('last Tuesday, last month, or 1 May to 15 May');
  if (first.from > last.to) return { problem: 'The first day must not be after the last.' };
  const value = { from: first.from, to: last.to };
  /** @type {[string, string][]} */
  const choices = other && ends.length === 1 ? [[other.from, dayInWords(other.from, 'medium')]] : [];
  return { value, shown: periodInWords(value), choices };
}
