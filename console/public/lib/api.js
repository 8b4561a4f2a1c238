// Requests to the public GraphQL API, with the key that this tab keeps.

const STORED_KEY = 'earmark.key';
const TIMEOUT_MS = 40_000;

export const API_URL = new URL('graphql', location.href);

export class ApiError extends Error {
  /** @param {string} message @param {string} code `extensions.code`, or UNAVAILABLE if no answer came */
  constructor(message, code) {
    super(message);
    this.code = code;
  }
}

/** @returns {string | null} */
export const storedKey = () => sessionStorage.getItem(STORED_KEY);

/** Signs in or, with null, out. @param {string | null} key */
export function storeKey(key) {
  if (key) sessionStorage.setItem(STORED_KEY, key);
  else sessionStorage.removeItem(STORED_KEY);
  dispatchEvent(new Event('keychange'));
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
      headers: { 'content-type': 'application/json', authorization: `Bearer ${encodeURIComponent(key ?? '')}` },
      body: JSON.stringify({ query, variables }),
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    answer = await response.json();
  } catch {
    throw new ApiError('Earmark cannot be reached.', 'UNAVAILABLE');
  }
  if (answer.data && !answer.errors) return answer.data;
  const { message = 'The answer was not from Earmark.', extensions } = answer.errors?.[0] ?? {};
  if (extensions?.code === 'UNAUTHENTICATED' && key === storedKey()) storeKey(null);
  throw new ApiError(message, extensions?.code ?? 'UNAVAILABLE');
}

/** @param {unknown} error @returns {string} */
export const messageOf = (error) => (error instanceof Error ? error.message : String(error));

/** `crypto.randomUUID` is missing on a page that is served over plain HTTP. @returns {string} */
export const newIdempotencyKey = () =>
  Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, '0')).join('');
