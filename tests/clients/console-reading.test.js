// How the console reads what people type. It is Thursday, 14 March 2030, in Berlin.

import assert from 'node:assert/strict';
import { mock, test } from 'node:test';
import { bounds, dayOf, instant } from '../../console/public/lib/calendar.js';
import { EVENT_WORDS } from '../../console/public/lib/event-words.js';
import { readPeriod, readTime } from '../../console/public/lib/read-date.js';
import { readAmount, readDuration, readPercent } from '../../console/public/lib/read-number.js';
import { learnSession } from '../../console/public/lib/session.js';
import { read } from './support.js';

const NOW = '2030-03-14T12:00:00.000Z';
mock.method(Date, 'now', () => Date.parse(NOW));
const inLocale = (locale, earlierTimeZones = []) =>
  learnSession({ viewer: { tenant: { now: NOW, timeZone: 'Europe/Berlin', earlierTimeZones } }, assets: [] }, locale);

/** A value, a list for a question, or nothing. An answer to a question must settle it. */
function outcome(reader, text) {
  const { value, problem, choices } = reader(text);
  return problem ? choices?.map(([answer]) => reader(answer).value) : value;
}

test('amounts', () => {
  for (const [locale, scale, text, expected] of [
    ['en-US', 2, '1,250.00', '1250.00'],
    ['en-US', 2, '1,250', '1250.00'],
    ['en-US', 2, '1.250', ['1.25', '1250.00']],
    ['en-US', 2, '1.255', ['1255.00']],
    ['en-US', 2, '0.250', '0.25'],
    ['en-US', 2, '12,5', '12.50'],
    ['en-US', 2, '1.250,75', '1250.75'],
    ['en-US', 2, ' 25.5 usd ', '25.50'],
    ['en-US', 2, '.5', '0.50'],
    ['en-US', 0, '1.000', ['1', '1000']],
    ['en-US', 3, '1.250', '1.250'],
    ['en-US', 3, '1,250', ['1250.000', '1.250']],
    ['en-IN', 2, '12,34,567.80', '1234567.80'],
    ['de-DE', 2, '1.250', '1250.00'],
    ['de-DE', 2, '1,250', ['1.25', '1250.00']],
    ['fr-FR', 2, '25.500', ['25500.00', '25.50']],
    ['de-CH', 2, '1’250.50', '1250.50'],
    ['fr-FR', 2, '1\u202f250,5', '1250.50'],
    ['ar-EG', 2, '١٬٢٥٠٫٥', '1250.50'],
    ['ja-JP', 0, '１２５０', '1250'],
    ['en-US', 2, '12345678901234567890123456.78', '12345678901234567890123456.78'],
    ...['abc', '-5', '1e3', '1,25,0', '1.2345', '12 34', '1..2', '.', '5 EUR'].map((text) => [
      'en-US',
      2,
      text,
      undefined,
    ]),
  ]) {
    inLocale(locale);
    assert.deepEqual(
      outcome((text) => readAmount(text, { scale, code: 'USD' }), text),
      expected,
      `${text} in ${locale}`,
    );
  }
  assert.equal(readPercent('2,9 %').value, '2.9');
});

test('durations', () => {
  for (const [text, expected] of Object.entries({
    '3 days': 259_200,
    '1 Day 12 hours': 129_600,
    '1d12h': 129_600,
    '1,5 hrs': 5400,
    '30 min': 1800,
    '90 seconds': 90,
    2: [172_800, 7200],
    '2 months': undefined,
    '0 days': undefined,
    '100000 days': undefined,
    soon: undefined,
  })) {
    assert.deepEqual(outcome(readDuration, text), expected, text);
  }
});

test('days and periods', () => {
  for (const [locale, text, from, to = from] of [
    ['en-GB', 'Last Tuesday', '2030-03-12'],
    ['en-GB', 'thursday', '2030-03-07'],
    ['en-GB', 'yesterday', '2030-03-13'],
    ['en-GB', '03/02/2030', '2030-02-03'],
    ['en-US', '03/02/2030', '2030-03-02'],
    ['en-US', '28/02/30', '2030-02-28'],
    ['en-US', 'Dec 24', '2029-12-24'],
    ['en-US', 'March 1st, 2030', '2030-03-01'],
    ['de-DE', '3.2.2030', '2030-02-03'],
    ['de-DE', '3. März', '2030-03-03'],
    ['de-DE', 'Dienstag', '2030-03-12'],
    ['ja-JP', '2030年2月3日', '2030-02-03'],
    ['en-GB', 'last month', '2030-02-01', '2030-02-28'],
    ['en-GB', 'May', '2029-05-01', '2029-05-31'],
    ['en-GB', '2028-02', '2028-02-01', '2028-02-29'],
    ['en-GB', '1 Jan to 2030-01-15', '2030-01-01', '2030-01-15'],
    ['en-GB', '1 Mar to 31 Mar', '2030-03-01', '2030-03-31'],
    ['en-GB', 'Monday to Friday', '2030-03-11', '2030-03-15'],
    ['en-GB', '1 May to 15 May 2025', '2025-05-01', '2025-05-15'],
    ['en-GB', '28 Dec 2025 to 5 Jan', '2025-12-28', '2026-01-05'],
    ['en-GB', 'November to February', '2029-11-01', '2030-02-28'],
    ['en-GB', 'last week', '2030-03-04', '2030-03-10'],
    ['de-DE', '1.3. - 31.3.', '2030-03-01', '2030-03-31'],
    ['de-DE', 'Gestern', '2030-03-13'],
    ['fr-FR', 'mar. 22 déc. 2026', '2026-12-22'],
    ['fr-FR', '22 déc. 14h', undefined],
    ...['30/02/2030', 'soon', '5 foo', 'today to yesterday', '13/2030'].map((text) => ['en-GB', text, undefined]),
  ]) {
    inLocale(locale);
    assert.deepEqual(readPeriod(text).value, from && { from, to }, `${text} in ${locale}`);
  }
  assert.deepEqual(readPeriod('03/02/2030').choices, [['2030-03-02', '2 Mar 2030']]);
});

test('a month that was closed in another zone keeps its days', () => {
  for (const [timeZone, until, from, before] of [
    ['America/New_York', '2030-02-01T05:00:00Z', '2030-01-01T05:00:00.000Z', '2030-02-01T05:00:00.000Z'],
    ['Asia/Tokyo', '2030-01-31T23:00:00Z', '2029-12-31T15:00:00.000Z', '2030-01-31T15:00:00.000Z'],
  ]) {
    inLocale('en-US', [{ timeZone, until }]);
    assert.deepEqual(bounds({ from: '2030-01-01', to: '2030-01-31' }), { from, before });
    assert.deepEqual([Date.parse(before) - 1, Date.parse(before)].map(dayOf), ['2030-01-31', '2030-02-01']);
    assert.equal(instant('2030-02-02'), '2030-02-01T23:00:00.000Z');
  }
});

test("times are in the tenant's zone", () => {
  inLocale('en-GB');
  for (const [text, expected] of Object.entries({
    'tomorrow 14:30': '2030-03-15T13:30:00.000Z',
    '1 July 2:30 pm': '2030-07-01T12:30:00.000Z',
    '2030-07-01 12am': '2030-06-30T22:00:00.000Z',
    'saturday 9am': '2030-03-16T08:00:00.000Z',
    '1 August 9:00': '2030-08-01T07:00:00.000Z',
    '1 Feb': '2031-01-31T23:00:00.000Z',
    '22/12 14h': '2030-12-22T13:00:00.000Z',
    '1 July 9h30': '2030-07-01T07:30:00.000Z',
    'in 2 h': '2030-03-14T14:00:00.000Z',
    'in 2 days': '2030-03-16T12:00:00.000Z',
    'tomorrow 25:00': undefined,
    '2030-07-01T10:00:00Z': undefined,
  })) {
    assert.equal(readTime(text, 1).value, expected, text);
  }
  assert.equal(instant('2030-03-31', 150), '2030-03-31T01:30:00.000Z');
  assert.equal(instant('2030-10-27', 150), '2030-10-27T00:30:00.000Z');
  inLocale('ar-EG');
  assert.equal(readTime('2030-07-01 2:30 م', 1).value, '2030-07-01T12:30:00.000Z');
});

test('each type of event has words', () => {
  const types = [...read('rules/src/event/kind.rs').matchAll(/= \d+, "([a-z_.]+)"/g)].map(([, type]) => type);
  assert.deepEqual(Object.keys(EVENT_WORDS).sort(), types.sort());
});
