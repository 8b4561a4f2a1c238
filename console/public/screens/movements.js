// The lists of payments and transfers, and of what is held.

import { html } from '../vendor/standalone.module.js';
import { payForm } from '../forms/pay.js';
import { reserveForm } from '../forms/wallet.js';
import { bounds, periodIn } from '../lib/calendar.js';
import { may, session } from '../lib/session.js';
import { showAction } from '../parts/dialog.js';
import {
  metadataIn,
  ObjectFilter,
  oneOf,
  showChoices,
  showPeriodFilter,
  showSelect,
  showTextFilter,
  unlessAll,
} from '../parts/filters.js';
import { Card, Page } from '../parts/layout.js';
import { showMovements, showPayments } from '../parts/movements.js';
import { showReservations } from './reservation.js';

/** @import { View } from '../parts/show.js' */

/** @type {[string, string][]} */
const STATUSES = [
  ['ALL', 'All'],
  ['POSTED', 'Posted'],
  ['PENDING', 'Held'],
  ['VOIDED', 'Voided'],
  ['EXPIRED', 'Expired'],
];
const RESERVATION_STATUSES = ['ACTIVE', 'COMMITTED', 'RELEASED', 'EXPIRED', 'ALL'];

/** @param {{filters: Record<string, string>}} props @returns {View} */
export function Payments({ filters }) {
  const { holder, reference } = filters;
  const [period, metadata] = [periodIn(filters), metadataIn(filters.metadata)];
  const status = oneOf(
    filters.status,
    STATUSES.map(([status]) => status),
  );
  const filter = { holder, reference, metadata, status: unlessAll(status), ...bounds(period) };
  // A payment's metadata is not on its legs, so one list cannot find both.
  const lists =
    metadata && !holder?.startsWith('acc_')
      ? html`<${Card} title="Payments">${showPayments(filter, { name: 'payments', empty: 'No payment matches.' })}<//>
          <${Card} title="Transfers">${showMovements(filter, { empty: 'No transfer matches.' })}<//>`
      : html`<${Card}>${showMovements(filter, { empty: 'No payment or transfer matches.' })}<//>`;
  return html`<${Page} title="Payments and transfers">
    <div class="filters">
      ${showPeriodFilter(period)}
      <${ObjectFilter} name="holder" label="Wallet" id=${holder} />
      ${showSelect('status', 'Status', status, STATUSES)}
      ${showTextFilter('reference', 'Reference', 'The whole of it', reference)}
      ${showTextFilter('metadata', 'Metadata', 'key=value', filters.metadata)}
    </div>
    ${lists} ${reference && html`<${Card} title="Reservations">${showReservations({ reference })}<//>`}
  <//>`;
}

/** @param {{filters: Record<string, string>}} props @returns {View} */
export function Holds({ filters: { holder, reference, ...filters } }) {
  const [list, status] = [
    oneOf(filters.list, ['HELD_NOW', 'RESERVATIONS']),
    oneOf(filters.status, RESERVATION_STATUSES),
  ];
  const actions = may('operate') &&
    session.assets.length > 0 && [
      showAction('New reservation', reserveForm()),
      showAction('New hold', payForm({ pending: true }), true),
    ];
  return html`<${Page} title="Holds and reservations" actions=${actions}>
    <div class="filters">
      ${showChoices('list', list, ['HELD_NOW', 'RESERVATIONS'])}
      ${list === 'RESERVATIONS' && showChoices('status', status, RESERVATION_STATUSES)}
      <${ObjectFilter} name="holder" label="Wallet" id=${holder} />
      ${list === 'RESERVATIONS' && showTextFilter('reference', 'Reference', 'The whole of it', reference)}
    </div>
    <${Card}>
      ${
        list === 'RESERVATIONS'
          ? showReservations({ walletId: holder, status: unlessAll(status), reference })
          : showMovements(
              { holder, status: 'PENDING' },
              { empty: 'Nothing is held. A hold sets money aside until it is posted or voided.' },
            )
      }
    <//>
  <//>`;
}
