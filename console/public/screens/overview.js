import { html } from '../vendor/standalone.module.js';
import { counted } from '../lib/format.js';
import { useQuery } from '../lib/query.js';
import { href } from '../lib/route.js';
import { session } from '../lib/session.js';
import { DailyChart } from '../parts/chart.js';
import { EVENT, showFeed } from '../parts/events.js';
import { Card, Page, showEmpty, showWaiting } from '../parts/layout.js';
import { TITLE, titleOf } from '../parts/movements.js';
import { showAccount, showAmount, showFigures, showFromNow, showLink } from '../parts/show.js';
import { showTable } from '../parts/table.js';

/** @import { AssetTotals, AssetVolume, ExpiringHold, ReversalsDue } from '../../schema.js' */
/** @import { View } from '../parts/show.js' */

const OVERVIEW = `{ overview {
  assets { asset { code } outstanding held openHolds heldBack openHoldbacks owed pendingReversals }
  reversalsDue { daysLeft count }
  latestEvents { ${EVENT} }
  expiringHolds { expiresAt reservation { id } transfer { id ${TITLE} amount asset { code } payment { id } } }
} }`;
const CHART_COLUMNS = 9;

/** @returns {View} */
export function Overview() {
  const { data, error } = useQuery(OVERVIEW);
  const volume = useQuery('{ volume { asset { code } days { date amount count } } }').data?.volume;
  if (!data) return showWaiting(error);
  const { assets, reversalsDue, expiringHolds, latestEvents } = data.overview;
  return html`<${Page} title="Overview">
    ${
      assets.length === 0 &&
      html`<${Card}
        >${showEmpty(['There is no asset yet. An admin adds the first, such as USD, in ', html`<a href=${href('settings')}>Settings</a>`, '.'])}<//
      >`
    }
    <div class="tiles">
      ${assets.map((totals) =>
        showTotals(
          totals,
          volume?.find(({ asset }) => asset.code === totals.asset.code),
        ),
      )}
    </div>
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
      <${Card} title="Latest events" actions=${html`<a href=${href('events')}>All events</a>`}
        >${showFeed(latestEvents.slice(0, 9))}<//
      >
    </div>
  <//>`;
}

/** @param {AssetTotals} totals @param {AssetVolume | undefined} volume @returns {View} */
function showTotals({ asset, outstanding, held, openHolds, heldBack, openHoldbacks, owed, pendingReversals }, volume) {
  /** @type {[string, string, string, string][]} */
  const holdbacks = openHoldbacks ? [['Held back', heldBack, 'calm', counted(openHoldbacks, 'holdback')]] : [];
  const days = volume?.days.map((day) => ({ ...day, remark: counted(day.count, 'transfer') }));
  return html`<${Card} key=${asset.code} title=${asset.code}>
    ${showFigures([
      ['Outstanding', outstanding, 'available'],
      ['Held', held, 'held', counted(openHolds, 'hold')],
      ...holdbacks,
      ['Owed', owed, 'owed', counted(pendingReversals, 'reversal')],
    ])}
    ${days && html`<${DailyChart} label="Volume" asset=${asset.code} days=${days} />`}
  <//>`;
}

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
      [
        'Hold',
        ({ reservation, transfer }) =>
          showLink(reservation ?? transfer.payment ?? transfer, transfer.reference || titleOf(transfer)),
      ],
      ['From', ({ transfer }) => showAccount(transfer.debitAccount), 'long'],
      ['Expires', ({ expiresAt }) => showFromNow(expiresAt)],
      ['Amount', ({ transfer }) => showAmount(transfer.amount, transfer.asset.code), 'figure'],
    ],
    'No open hold has a deadline.',
  );
