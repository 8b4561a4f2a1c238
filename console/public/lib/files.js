// Downloads and uploads, which go beside GraphQL, under the same key.

import { ApiError, authorization, errorIn, unreachable } from './api.js';

/**
 * @typedef {object} Report
 * @property {'INVALID' | 'CHECKED' | 'IMPORTED' | 'STOPPED'} outcome
 * @property {string[]} readAs
 * @property {number} rows
 * @property {{asset: string, rows: number, amount: string, newRows?: number, newAmount?: string}[]} totals
 * @property {{made: number, alreadyThere: number}} wallets
 * @property {{made: number, alreadyThere: number}} transfers
 * @property {number} [untried]
 * @property {{line: number | null, column: string | null, message: string}[]} problems
 * @property {number} moreProblems
 */
/** @typedef {Record<string, string | undefined>} Options */

/** An upload may wait five minutes for its turn. */
const SILENCE_MS = { download: 60_000, upload: 600_000 };

/**
 * Hands over the body part by part, and fails unless it came whole.
 * @param {string} path @param {Options} options @param {RequestInit} init @param {(part: Uint8Array<ArrayBuffer>) => void} take
 */
async function receive(path, options, init, take) {
  const query = new URLSearchParams(/** @type {string[][]} */ (Object.entries(options).filter(([, value]) => value)));
  const silence = new AbortController();
  const wait = () => setTimeout(() => silence.abort(), SILENCE_MS[init.body ? 'upload' : 'download']);
  let timer = wait();
  try {
    const headers = { ...init.headers, ...authorization() };
    const response = await fetch(`${path}?${query}`, { ...init, headers, signal: silence.signal });
    if (!response.ok || !response.body) throw errorIn(await response.json());
    const reader = response.body.getReader();
    for (let part = await reader.read(); !part.done; part = await reader.read()) {
      clearTimeout(timer);
      timer = wait();
      take(part.value);
    }
  } catch (error) {
    throw error instanceof ApiError ? error : unreachable();
  } finally {
    clearTimeout(timer);
  }
}

/** Nothing is saved of a file that was cut off. @param {string} kind @param {Options} options @param {string} name */
export async function download(kind, options, name) {
  /** @type {Uint8Array<ArrayBuffer>[]} */
  const parts = [];
  await receive(`export/${kind}`, options, {}, (part) => parts.push(part));
  const link = Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(new Blob(parts)),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), SILENCE_MS.download);
}

/**
 * @param {string} kind @param {Blob} file @param {Options} options
 * @param {(done: number, total: number) => void} [progress]
 * @returns {Promise<Report>}
 */
export async function upload(kind, file, options, progress) {
  const decoder = new TextDecoder();
  /** @type {Report | undefined} */
  let report;
  let rest = '';
  const init = { method: 'POST', body: file, headers: { accept: 'application/x-ndjson' } };
  await receive(`import/${kind}`, options, init, (part) => {
    const lines = (rest + decoder.decode(part, { stream: true })).split('\n');
    rest = lines.pop() ?? '';
    for (const message of lines.map((line) => JSON.parse(line))) {
      if (message.errors) throw errorIn(message);
      if (message.outcome) report = message;
      else progress?.(message.done, message.total);
    }
  });
  if (!report) throw unreachable();
  return report;
}
