import { html } from '../vendor/standalone.module.js';
import { may } from '../lib/session.js';
import { showAction } from '../parts/form.js';
import { Card, Page, SearchBox, showChoices, unlessAll } from '../parts/layout.js';
import { reserveForm, showReservations } from './reservation.js';
import { holdForm, showTransfers } from './transfer.js';

/** @param {{filters: Record<string, string>}} props @returns {import('../parts/show.js').View} */
export function Holds({ filters: { list = 'TRANSFERS', status = '', reference } }) {
  const [show, statuses] =
    list === 'RESERVATIONS'
      ? [showReservations, ['ACTIVE', 'COMMITTED', 'RELEASED', 'EXPIRED', 'ALL']]
      : [showTransfers, ['PENDING', 'POSTED', 'VOIDED', 'EXPIRED', 'ALL']];
  const chosen = statuses.includes(status) ? status : String(statuses[0]);
  const actions = may('operate') && [
    showAction('New reservation', reserveForm()),
    showAction('New hold', holdForm(), true),
  ];
  return html`<${Page} title="Holds and reservations" actions=${actions}>
    <div class="filters">
      ${showChoices('list', list, ['TRANSFERS', 'RESERVATIONS'])} ${showChoices('status', chosen, statuses)}
      <${SearchBox} label="Filter by reference" filter="reference" />
    </div>
    <${Card}>${show({ status: unlessAll(chosen), reference })}<//>
  <//>`;
}
