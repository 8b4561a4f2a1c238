// Keeps an action in view until its outcome is known.

import { html, useEffect, useState } from '../vendor/standalone.module.js';
import { messageOf } from '../lib/api.js';
import { refresh } from '../lib/live.js';
import { useWindowEvents } from '../lib/query.js';
import { ABANDONED_AFTER_MS, forget, outcomeOf, sendOnce, unanswered } from '../lib/unanswered.js';
import { showSentences } from './review.js';

/** @import { Payload } from '../lib/api.js' */
/** @import { Action } from '../lib/unanswered.js' */
/** @import { View } from './show.js' */
/** @typedef {{action: Action, outcome: string, tone: string}} Settled */

const BETWEEN_CHECKS_MS = 3000;

/** @param {Action} action @param {Payload} payload @returns {Settled} */
const settledBy = (action, { userErrors: [refusal] }) =>
  refusal
    ? { action, outcome: `This was refused, and nothing moved. ${refusal.message}`, tone: 'bad' }
    : { action, outcome: 'This went through, once.', tone: 'good' };

/** @returns {View} */
export function Unanswered() {
  useWindowEvents('unansweredchange', 'storage');
  const [settled, setSettled] = useState(/** @type {Settled[]} */ ([]));
  /** @param {Settled} news */
  const settle = (news) => {
    forget(news.action);
    refresh();
    setSettled((known) => [
      ...known.filter(({ action }) => action.input.idempotencyKey !== news.action.input.idempotencyKey),
      news,
    ]);
  };
  return html`<div id="unanswered" tabindex="-1">
    ${unanswered().map((action) => html`<${Doubt} key=${action.input.idempotencyKey} action=${action} settle=${settle} />`)}
    ${settled.map(
      (it) =>
        html`<div class="notice ${it.tone}" role="status">
          <strong>${it.action.title}: ${it.outcome}</strong>${showSentences(it.action.sentences)}
          <div class="actions">
            <button onClick=${() => setSettled(settled.filter((other) => other !== it))}>Dismiss</button>
          </div>
        </div>`,
    )}
  </div>`;
}

/** @param {{action: Action, settle: (settled: Settled) => void}} props @returns {View} */
function Doubt({ action, settle }) {
  const [state, setState] = useState(/** @type {{missedAt?: number, sending?: boolean, error?: string}} */ ({}));
  useEffect(() => {
    const check = async () => {
      const askedAt = Date.now();
      const outcome = await outcomeOf(action);
      if (outcome) settle(settledBy(action, outcome));
      else setState((state) => ({ ...state, missedAt: askedAt }));
    };
    const timer = setInterval(() => check().catch(() => {}), BETWEEN_CHECKS_MS);
    return () => clearInterval(timer);
  }, []);
  const send = () => {
    if (state.sending) return;
    setState({ sending: true });
    sendOnce(action).then(
      (payload) => settle(settledBy(action, payload)),
      (error) => setState({ error: messageOf(error) }),
    );
  };
  const isLost = !state.sending && (state.missedAt ?? 0) > action.sentAt + ABANDONED_AFTER_MS;
  return html`<div class="notice" role="alert">
    <strong>${action.title}: ${isLost ? 'This never arrived.' : 'It is not known whether this went through.'}</strong>
    ${showSentences(action.sentences)}
    <p>
      ${state.error} Sending it again is safe: it cannot happen twice. Until this is settled, no other money can be
      moved here.
    </p>
    <div class="actions">
      <button aria-disabled=${state.sending} onClick=${send}>Send again</button>
      ${isLost && html`<button onClick=${() => forget(action)}>Discard</button>`}
    </div>
  </div>`;
}
