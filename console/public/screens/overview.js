import { html } from '../vendor/standalone.module.js';
import { counted } from '../lib/format.js';
import { useQuery } from '../lib/query.js';
import { href } from '../lib/route.js';
import { session } from '../lib/session.js';
import { showFeed } from '../parts/events.js';
import { Card, Page, showEmpty, showWaiting } from '../parts/layout.js';
import { ACCOUNT, showAccount, showAmount, showFigures, showFromNow, showLink } from '../parts/show.js';
import { showTable } from '../parts/table.js';

/** @import { AssetTotals, ExpiringHold, ReversalsDue } from '../../schema.js' */
/** @import { View } from '../parts/show.js' */

const OVERVIEW = `{ overview {
  assets { asset { code } outstanding held openHolds owed pendingReversals }
  reversalsDue { daysLeft count }
  latestEvents { id type objectId data createdAt }
  expiringHolds { expiresAt reservation { id reference } transfer { id reference amount asset { code } debitAccount ${ACCOUNT} } }
} }`;
const CHART_COLUMNS = 9;

/** @returns {View} */
export function Overview() {
  const { data, error } = useQuery(OVERVIEW);
  if (!data) return showWaiting(error);
  const { assets, reversalsDue, expiringHolds, latestEvents } = data.overview;
  return html`<${Page} title="Overview">
    ${
      assets.length === 0 &&
      html`<${Card}
        >${showEmpty(['There is no asset yet. An admin adds the first, such as USD, in ', html`<a href=${href('settings')}>Settings</a>`, '.'])}<//
      >`
    }
    <div class="tiles">${assets.map(showTotals)}</div>
    <div class="columns">
      <div>
        <${Card}
          title="Pending reversals by days left"
          actions=${html`<a href=${href('reversals')}>Open the queue</a>`}
        >
          ${reversalsDue.length ? showChart(reversalsDue) : showEmpty('No reversal is waiting for funds.')}
        <//>
        <${Card} title="Holds about to expire">${showExpiring(expiringHolds)}<//>
      </div>
      <${Card} title="Live events">${showFeed(latestEvents.slice(0, 9))}<//>
    </div>
  <//>`;
}

/** @param {AssetTotals} totals @returns {View} */
const showTotals = ({ asset, outstanding, held, openHolds, owed, pendingReversals }) =>
  html`<${Card} title=${asset.code}>
    ${showFigures([
      ['Outstanding', outstanding, 'available'],
      ['Held', held, 'held', counted(openHolds, 'hold')],
      ['Owed', owed, 'owed', counted(pendingReversals, 'reversal')],
    ])}
  <//>`;

/** @param {ReversalsDue[]} due @returns {View} */
function showChart(due) {
  const { reversalWindowDays, reversalReminderDays } = session.viewer.tenant;
  const days = Math.max(reversalWindowDays, ...due.map(({ daysLeft }) => daysLeft + 1));
  const width = Math.ceil(days / CHART_COLUMNS);
  const columns = Array.from({ length: Math.ceil(days / width) }, (_, index) => {
    const [first, last] = [index * width, (index + 1) * width - 1];
    const within = due.filter(({ daysLeft }) => first <= daysLeft && daysLeft <= last);
    const count = within.reduce((sum, { count }) => sum + count, 0);
    return { label: first === last ? `${first}` : `${first}–${last}`, count, urgent: last < reversalReminderDays };
  });
  const tallest = Math.max(...columns.map(({ count }) => count));
  return html`<ol class="chart">
    ${columns.map(
      ({ label, count, urgent }) =>
        html`<li aria-label="${label} days left: ${count}">
          <strong>${count || ''}</strong>
          <span class=${urgent ? 'owed' : 'calm'} style=${{ height: `${(count / tallest) * 7}rem` }} />
          <small>${label}</small>
        </li>`,
    )}
  </ol>`;
}

/** @param {ExpiringHold[]} holds @returns {View} */
const showExpiring = (holds) =>
  showTable(
    holds.slice(0, 8),
    [
      ['Hold', ({ reservation, transfer }) => showLink(reservation ?? transfer, (reservation ?? transfer).reference)],
      ['From', ({ transfer }) => showAccount(transfer.debitAccount)],
      ['Expires', ({ expiresAt }) => showFromNow(expiresAt)],
      ['Amount', ({ transfer }) => showAmount(transfer.amount, transfer.asset.code), 'right'],
    ],
    'No open hold has a deadline.',
  );
