// A figure for each of the last days.

import { html, useState } from '../vendor/standalone.module.js';
import { dayInWords, money, units } from '../lib/format.js';
import { showAmount } from './show.js';

/** @typedef {{date: string, amount: string, remark?: string}} Day */

/**
 * The pointer and the arrow keys choose the day whose figure is written out.
 * @param {{label: string, asset: string, days: Day[], joined?: boolean}} props `joined` suits a balance
 * @returns {import('./show.js').View}
 */
export function DailyChart({ label, asset, days, joined }) {
  const [chosen, choose] = useState(days.length - 1);
  const [first, day] = [days[0], days[chosen]];
  if (!first || !day) return null;
  const sorted = [...days].sort((left, right) => (units(left.amount) < units(right.amount) ? -1 : 1));
  const [lowest, highest] = [sorted[0] ?? day, sorted.at(-1) ?? day];
  const [floor, ceiling] = [
    units(lowest.amount) < 0n ? units(lowest.amount) : 0n,
    units(highest.amount) > 0n ? units(highest.amount) : 0n,
  ];
  const percent = (/** @type {bigint} */ size) => `${Number((size * 1000n) / (ceiling - floor || 1n)) / 10}%`;
  /** @param {Day} day @param {number} index */
  const showBar = ({ amount }, index) => {
    const size = units(amount);
    const style = { height: percent(size < 0n ? -size : size), bottom: percent((size < 0n ? size : 0n) - floor) };
    return html`<div class=${index === chosen ? 'chosen' : ''} onPointerEnter=${() => choose(index)}>
      <span class=${size < 0n ? 'owed' : 'available'} style=${style} />
    </div>`;
  };
  /** @param {KeyboardEvent} event */
  const onKeyDown = (event) => {
    const step = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 }[event.key];
    if (!step) return;
    event.preventDefault();
    choose(Math.min(Math.max(chosen + step, 0), days.length - 1));
  };
  const date = dayInWords(day.date, 'medium');
  return html`<figure class="daily">
    <figcaption>
      <span class="muted">${label}, ${date}</span
      ><span>${day.remark && html`<span class="muted">${day.remark} · </span>`}${showAmount(day.amount)}</span>
    </figcaption>
    <div
      class=${joined ? 'days joined' : 'days'}
      tabindex="0"
      role="slider"
      aria-label="${asset} ${label.toLowerCase()} by day"
      aria-valuemin="0"
      aria-valuemax=${days.length - 1}
      aria-valuenow=${chosen}
      aria-valuetext="${date}: ${money(day.amount, asset)}"
      onKeyDown=${onKeyDown}
      onPointerLeave=${() => choose(days.length - 1)}
    >
      ${days.map(showBar)}
    </div>
    <p class="muted">
      <small>${dayInWords(first.date, 'medium')}</small><small>Highest ${showAmount(highest.amount)}</small
      ><small>Today</small>
    </p>
  </figure>`;
}
