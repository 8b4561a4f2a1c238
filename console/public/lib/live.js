// Following the ledger. An event only says that something changed; each screen then reads what it shows again.

import { API_URL, request, storedKey } from './api.js';

const SUBSCRIPTION = 'subscription($after: String) { events(after: $after) { sequence } }';
const BETWEEN_REFRESHES_MS = 500;
const RECONNECT_MS = 1000;
/** A page cannot see the server's own pings on a WebSocket, so it asks. */
const PING_MS = 15_000;
/** In a hidden tab, a browser may run the timer of the pings only once a minute. */
const SILENCE_MS = 90_000;

/** @type {Set<() => void>} */
const listeners = new Set();
let cooling = false;
let missed = false;

/** @param {() => void} listener @returns {() => void} a function that removes it */
export function onChange(listener) {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** Tells the screens at once, or after a pause if they were just told. */
export function refresh() {
  missed = cooling;
  if (cooling) return;
  cooling = true;
  listeners.forEach((listener) => listener());
  setTimeout(() => {
    cooling = false;
    if (missed) refresh();
  }, BETWEEN_REFRESHES_MS);
}

/**
 * Stays subscribed until `signal`. It takes turns between the transports until one gets through.
 * @param {(connected: boolean) => void} report
 * @param {AbortSignal} signal
 */
export async function follow(report, signal) {
  let transport = overWebSocket;
  while (!signal.aborted) {
    const silence = new AbortController();
    let timer = setTimeout(() => silence.abort(), SILENCE_MS);
    let opened = false;
    /** @param {boolean} changed */
    const heard = (changed) => {
      clearTimeout(timer);
      timer = setTimeout(() => silence.abort(), SILENCE_MS);
      if (!opened) report(true);
      if (changed || !opened) refresh();
      opened = true;
    };
    try {
      /** @type {import('../../schema.js').Query} */
      const { viewer } = await request('{ viewer { tenant { lastEventSequence } } }');
      const operation = { query: SUBSCRIPTION, variables: { after: viewer.tenant.lastEventSequence } };
      await transport(operation, heard, AbortSignal.any([signal, silence.signal])).catch(() => {});
      if (!opened) transport = transport === overWebSocket ? overEventStream : overWebSocket;
    } catch {
      // The server is away, which says nothing about the transport.
    }
    clearTimeout(timer);
    if (!signal.aborted) report(false);
    await new Promise((resolve) => setTimeout(resolve, RECONNECT_MS));
  }
}

/** @typedef {(operation: object, heard: (changed: boolean) => void, signal: AbortSignal) => Promise<void>} Transport */

/** @type {Transport} */
function overWebSocket(operation, heard, signal) {
  return new Promise((resolve) => {
    const socket = new WebSocket(API_URL.href.replace('http', 'ws'), 'graphql-transport-ws');
    /** @param {object} message */
    const send = (message) => socket.send(JSON.stringify(message));
    const pinging = setInterval(() => socket.readyState === WebSocket.OPEN && send({ type: 'ping' }), PING_MS);
    const end = () => {
      clearInterval(pinging);
      socket.close();
      resolve();
    };
    signal.addEventListener('abort', end);
    socket.onclose = end;
    socket.onopen = () => send({ type: 'connection_init', payload: { Authorization: `Bearer ${storedKey()}` } });
    socket.onmessage = ({ data }) => {
      const { type } = JSON.parse(data);
      if (type === 'connection_ack') send({ type: 'subscribe', id: '1', payload: operation });
      if (type === 'ping') send({ type: 'pong' });
      if (type === 'error' || type === 'complete') end();
      else heard(type === 'next');
    };
  });
}

/** `EventSource` cannot send a key. @type {Transport} */
async function overEventStream(operation, heard, signal) {
  const headers = {
    accept: 'text/event-stream',
    'content-type': 'application/json',
    authorization: `Bearer ${storedKey()}`,
  };
  const response = await fetch(API_URL, { method: 'POST', headers, body: JSON.stringify(operation), signal });
  if (!response.ok || !response.body) return;
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  // A keep-alive is a bare comment, which has no letter.
  for (let part = await reader.read(); !part.done; part = await reader.read()) heard(/\w/.test(part.value));
}
