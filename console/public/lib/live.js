// Following the ledger. The server only says that something changed, and each screen then reads what it shows again.

import { API_URL, authorization, request } from './api.js';
import { storedKey } from './key.js';

const OPERATION = { query: 'subscription { lastEventSequence }' };
const BETWEEN_REFRESHES_MS = 1000;
const RECONNECT_MS = 1000;
/** The server repeats the sequence every 4 seconds. */
const SILENCE_MS = 10_000;

/** @type {Set<() => void>} */
const listeners = new Set();
let cooling = false;
let missed = false;

/** @param {() => void} listener @returns {() => void} a function that removes it */
export function onChange(listener) {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** Tells the screens at once, after a pause if they were just told, or once a hidden tab is seen again. */
export function refresh() {
  missed = cooling || document.hidden;
  if (missed) return;
  cooling = true;
  listeners.forEach((listener) => listener());
  setTimeout(() => {
    cooling = false;
    if (missed) refresh();
  }, BETWEEN_REFRESHES_MS);
}
document.addEventListener('visibilitychange', () => missed && refresh());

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
    /** @type {string | undefined} */
    let last;
    /** @param {string | undefined} sequence */
    const heard = (sequence) => {
      if (sequence === undefined) return;
      clearTimeout(timer);
      timer = setTimeout(() => silence.abort(), SILENCE_MS);
      report(true);
      if (sequence !== last) refresh();
      last = sequence;
    };
    await transport(heard, AbortSignal.any([signal, silence.signal])).catch(() => {});
    clearTimeout(timer);
    if (signal.aborted) return;
    report(false);
    // It signs a revoked key out. If the server is away, that says nothing about the transport.
    const isThere = await request('{ viewer { apiKey { id } } }').catch(() => false);
    if (isThere && last === undefined) transport = transport === overWebSocket ? overEventStream : overWebSocket;
    await new Promise((resolve) => setTimeout(resolve, RECONNECT_MS));
  }
}

/** @typedef {(heard: (sequence: string | undefined) => void, signal: AbortSignal) => Promise<void>} Transport */

/** @type {Transport} */
function overWebSocket(heard, signal) {
  return new Promise((resolve) => {
    const socket = new WebSocket(API_URL.href.replace('http', 'ws'), 'graphql-transport-ws');
    /** @param {object} message */
    const send = (message) => socket.send(JSON.stringify(message));
    const end = () => {
      socket.close();
      resolve();
    };
    signal.addEventListener('abort', end);
    socket.onclose = end;
    socket.onopen = () => send({ type: 'connection_init', payload: { Authorization: `Bearer ${storedKey()}` } });
    socket.onmessage = ({ data }) => {
      const { type, payload } = JSON.parse(data);
      if (type === 'connection_ack') send({ type: 'subscribe', id: '1', payload: OPERATION });
      if (type === 'ping') send({ type: 'pong' });
      if (type === 'next') heard(payload.data?.lastEventSequence);
      if (type === 'error' || type === 'complete') end();
    };
  });
}

/** `EventSource` cannot send a key. @type {Transport} */
async function overEventStream(heard, signal) {
  const headers = { accept: 'text/event-stream', 'content-type': 'application/json', ...authorization() };
  const response = await fetch(API_URL, { method: 'POST', headers, body: JSON.stringify(OPERATION), signal });
  if (!response.ok || !response.body) return;
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  for (let part = await reader.read(), rest = ''; !part.done; part = await reader.read()) {
    const lines = (rest + part.value).split('\n');
    rest = lines.pop() ?? '';
    for (const line of lines) if (line.startsWith('data:')) heard(JSON.parse(line.slice(5))?.data?.lastEventSequence);
  }
}
