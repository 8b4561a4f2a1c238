// Requests to the public GraphQL API.

import { storedKey, storeKey } from './key.js';

/** @import { UserError } from '../../schema.js' */
/** @typedef {Record<string, any>} Input */
/** @typedef {{mutation: string, input: Input}} Call */
/** @typedef {{userErrors: UserError[], made?: {id: string}, secret?: string}} Payload */

/** Each is a little longer than the server takes to give up. */
const TIMEOUTS_MS = { query: 25_000, mutation: 40_000 };

export const API_URL = new URL('graphql', location.href);

export class ApiError extends Error {
  /** @param {string} message @param {string} code `extensions.code`, or UNAVAILABLE if no answer came */
  constructor(message, code) {
    super(message);
    this.code = code;
  }
}

/** @returns {ApiError} */
export const unreachable = () => new ApiError('Earmark cannot be reached.', 'UNAVAILABLE');

/** @param {string | null} [key] @returns {Record<string, string>} */
export const authorization = (key = storedKey()) => ({ authorization: `Bearer ${encodeURIComponent(key ?? '')}` });

/** A key that no longer works is signed out. @param {Input} answer @param {string | null} [key] @returns {ApiError} */
export function errorIn(answer, key = storedKey()) {
  const { message = 'The answer was not from Earmark.', extensions } = answer.errors?.[0] ?? {};
  if (extensions?.code === 'UNAUTHENTICATED' && key === storedKey()) storeKey(null);
  return new ApiError(message, extensions?.committed ? 'INTERNAL' : (extensions?.code ?? 'UNAVAILABLE'));
}

/**
 * @template T
 * @param {string} query
 * @param {object} [variables]
 * @param {string | null} [key]
 * @returns {Promise<T>} the answer's `data`
 */
export async function request(query, variables = {}, key = storedKey()) {
  let answer;
  try {
    const response = await fetch(API_URL, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...authorization(key) },
      body: JSON.stringify({ query, variables }),
      signal: AbortSignal.timeout(TIMEOUTS_MS[query.startsWith('mutation') ? 'mutation' : 'query']),
    });
    answer = await response.json();
  } catch {
    throw unreachable();
  }
  if (answer?.data && !answer.errors) return answer.data;
  throw errorIn(answer ?? {}, key);
}

/** @param {Call} call @param {string} [fields] of the payload, beside its errors @returns {Promise<Payload>} */
export async function mutate({ mutation, input }, fields = '') {
  const type = `${mutation.charAt(0).toUpperCase()}${mutation.slice(1)}Input`;
  const query = `mutation($input: ${type}!) { ${mutation}(input: $input) { ${fields} userErrors { code message field } } }`;
  /** @type {Input} */
  const data = await request(query, { input });
  return data[mutation];
}

/** Whether a mutation that failed so may have been done all the same. @param {unknown} error @returns {boolean} */
export const leavesDoubt = (error) => error instanceof ApiError && ['UNAVAILABLE', 'INTERNAL'].includes(error.code);

/** @param {unknown} error @returns {string} */
export const messageOf = (error) => (error instanceof Error ? error.message : String(error));

/** `crypto.randomUUID` is missing on a page that is served over plain HTTP. @returns {string} */
export const newIdempotencyKey = () =>
  Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, '0')).join('');
