// Actions that were sent, and whose outcome is not known. They are stored before they are sent, with their idempotency
// keys, so they outlast the dialog, the page and the browser, and sending one again cannot do it twice.

import { leavesDoubt, mutate, request } from './api.js';
import { refresh } from './live.js';
import { session } from './session.js';

/** @import { Call, Payload } from './api.js' */
/** @typedef {Call & {title: string, sentences: string[], sentAt: number}} Action */

/** By then no server is still working on it. */
export const ABANDONED_AFTER_MS = 120_000;

/** @returns {string} */
const prefix = () => `earmark.unanswered.${session.viewer.apiKey.id}.`;

/** @param {Call} action @returns {string} */
const placeOf = ({ input }) => prefix() + input.idempotencyKey;

/** The places of those that this tab is waiting for. @type {Set<string>} */
const underWay = new Set();

/** Oldest first. @returns {Action[]} */
export function unanswered() {
  const places = Object.keys(localStorage).filter((place) => place.startsWith(prefix()) && !underWay.has(place));
  /** @type {Action[]} */
  const actions = places.map((place) => JSON.parse(localStorage.getItem(place) ?? 'null')).filter(Boolean);
  return actions.sort((first, second) => first.sentAt - second.sentAt);
}

/** @param {Call} action */
export function forget(action) {
  localStorage.removeItem(placeOf(action));
  dispatchEvent(new Event('unansweredchange'));
}

/** @param {Omit<Action, 'sentAt'>} action @param {string} [fields] @returns {Promise<Payload>} */
export async function sendOnce(action, fields) {
  const place = placeOf(action);
  const isFirst = !localStorage.getItem(place);
  localStorage.setItem(place, JSON.stringify({ ...action, sentAt: Date.now() }));
  if (isFirst) underWay.add(place);
  try {
    const payload = await mutate(action, fields);
    forget(action);
    return payload;
  } catch (error) {
    if (isFirst && !leavesDoubt(error)) forget(action);
    throw error;
  } finally {
    underWay.delete(place);
    dispatchEvent(new Event('unansweredchange'));
    refresh();
  }
}

/** Asks without sending it. @param {Call} action @returns {Promise<Payload | undefined>} nothing, if it has not arrived */
export async function outcomeOf({ mutation, input }) {
  const query = 'query($input: PreviewInput!) { preview(input: $input) { replayed userErrors { message } } }';
  /** @type {import('../../schema.js').Query} */
  const { preview } = await request(query, { input: { [mutation]: input } });
  return preview.replayed ? preview : undefined;
}
