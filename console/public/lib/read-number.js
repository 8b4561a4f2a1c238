// Amounts, percents and durations as people type them.

import { decimalMark, duration, grouped, TIME_UNITS } from './format.js';

/**
 * What a text was taken for. It has a value or a problem.
 * @typedef {object} Reading
 * @property {any} [value]
 * @property {string} [shown] the value in words
 * @property {string} [problem]
 * @property {[text: string, label: string][]} [choices] what else may be meant, each with a text that can mean nothing else
 */

const LARGEST_INT = 2 ** 31 - 1;
/** The zeros of Arabic, Persian, Devanagari, Bengali and Thai. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50];

/** In lower case, with ASCII digits and plain spaces. @param {string} text @returns {string} */
export function plain(text) {
  const ascii = (/** @type {string} */ digit) => {
    const zero = ZEROS.find((zero) => digit.charCodeAt(0) - zero >= 0 && digit.charCodeAt(0) - zero < 10);
    return zero ? String(digit.charCodeAt(0) - zero) : digit;
  };
  const folded = text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/\p{Nd}/gu, ascii);
  return folded.replaceAll('٫', '.').replaceAll('٬', ' ').replace(/\s+/g, ' ').trim().toLowerCase();
}

/** The digits before and after `mark`, if that can be the decimal mark. @param {string} text @param {string} mark
 * @returns {[whole: string, fraction: string] | undefined} */
function split(text, mark) {
  const [whole = '', fraction = '', extra] = text.split(mark);
  const isWhole = /^\d*$|^[1-9]\d{0,2}([., '’])(\d{3}\1)*\d{3}$|^[1-9]\d?(,\d\d)+,\d{3}$/.test(whole);
  if (!isWhole || !/^\d*$/.test(fraction) || extra !== undefined || !(whole + fraction)) return undefined;
  return [String(BigInt(whole.replace(/\D/g, ''))), fraction.replace(/0+$/, '')];
}

/**
 * @param {string} typed
 * @param {{scale: number, code: string}} unit an asset, or the like
 * @param {{signed?: boolean, padded?: boolean}} [options]
 * @returns {Reading} its value is as the API takes it
 */
export function readAmount(typed, { scale, code }, { signed = false, padded = true } = {}) {
  const bare = plain(typed).replace(code.toLowerCase(), '').trim();
  const sign = signed && /^[-−]/.test(bare) ? '-' : '';
  const [text, ownMark] = [bare.slice(sign.length), decimalMark()];
  const [own, foreign] = [ownMark, ownMark === '.' ? ',' : '.'].map((mark) => split(text, mark));
  const spell = (/** @type {[string, string]} */ [whole, fraction]) => {
    const decimals = padded ? fraction.padEnd(scale, '0') : fraction;
    return sign + whole + (decimals && `.${decimals}`);
  };
  const shown = (/** @type {string} */ value) => `${grouped(value)} ${code}`;
  const values = [
    ...new Set([own, foreign].flatMap((parts) => (parts && parts[1].length <= scale ? [spell(parts)] : []))),
  ];
  // Only a text such as 1.250 has two readings. The locale's own holds if it suits the number of decimals.
  const isOwn = scale >= 3 ? text.includes(ownMark) : text.includes(grouped('10000').charAt(2));
  const isSettled = !own || !foreign || spell(own) === spell(foreign) || isOwn;
  const [value] = values;
  if (value && isSettled) return { value, shown: shown(value) };
  if (value) {
    /** @type {[string, string][]} */
    const choices = values.map((value) => [value.replace('.', ownMark), shown(value)]);
    return { problem: 'Which do you mean?', choices };
  }
  if (own || foreign) return { problem: scale ? `Give at most ${scale} decimals.` : 'Give a whole number.' };
  if (/^[-−]/.test(text)) return { problem: 'This cannot be negative.' };
  return {
    problem: `This is not a number. Write it like ${grouped(scale ? '1250.5' + (scale > 1 ? '0' : '') : '1250')}.`,
  };
}

/** @param {string} typed @returns {Reading} */
export const readPercent = (typed) => readAmount(typed, { scale: 6, code: '%' }, { padded: false });

/** @param {string} typed @returns {Reading} */
export function readCount(typed) {
  const reading = readAmount(typed, { scale: 0, code: '' });
  if (Number(reading.value) > LARGEST_INT) return { problem: 'This is too large.' };
  return reading.problem ? reading : { value: Number(reading.value) };
}

/** @param {string} typed such as "3 days" or "1d 12h" @returns {Reading} its value is in seconds */
export function readDuration(typed) {
  const text = plain(typed);
  if (/^\d+([.,]\d\d?)?$/.test(text)) {
    return {
      problem: 'Which do you mean?',
      choices: ['days', 'hours'].map((unit) => [`${text} ${unit}`, `${text} ${unit}`]),
    };
  }
  const part = /(\d+(?:[.,]\d\d?)?) ?([a-z]+)(?:,? and |,? |$|(?=\d))/g;
  /** @type {[string, number][]} */
  const lengths = [...TIME_UNITS, ['hr', 3600], ['week', 604_800]];
  let seconds = text.replace(part, '') ? NaN : 0;
  for (const [, count = '', unit = ''] of text.matchAll(part)) {
    const length = lengths.find(([name]) => name.startsWith(unit.replace(/(.)s$/, '$1')))?.[1] ?? NaN;
    seconds += Math.round(Number(count.replace(',', '.')) * length);
  }
  if (!(seconds > 0)) return { problem: 'Write it like 3 days, 12 hours or 30 minutes.' };
  return seconds > LARGEST_INT
    ? { problem: 'It may be 68 years at most.' }
    : { value: seconds, shown: duration(seconds) };
}
