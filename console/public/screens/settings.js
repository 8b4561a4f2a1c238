import { html } from '../vendor/standalone.module.js';
import { counted, dateTime, duration, isolated, words } from '../lib/format.js';
import { useQuery } from '../lib/query.js';
import { href } from '../lib/route.js';
import { findAnything } from '../lib/search.js';
import { may, session, tenantNow } from '../lib/session.js';
import { showAction } from '../parts/dialog.js';
import { Card, objectScreen, Page, showWaiting } from '../parts/layout.js';
import { showFacts, showLink, showShortTime, showStatus, showTime } from '../parts/show.js';
import { showTable } from '../parts/table.js';
import { Endpoints } from './webhooks.js';

/** @import { ApiKey as ApiKeyData, Tenant } from '../../schema.js' */
/** @import { Form } from '../parts/form.js' */
/** @import { View } from '../parts/show.js' */

const KEY = 'name role createdAt revokedAt partner { id name }';

/** @type {Form} */
const ASSET_FORM = {
  title: 'New asset',
  intro: 'None of this can be changed later.',
  verb: 'Create',
  mutation: 'createAsset',
  done: 'The asset is created.',
  fields: [
    { name: 'code', label: 'Code', hint: 'Such as USD or POINTS.' },
    { name: 'scale', label: 'Decimals', kind: 'count', initial: '2' },
    { name: 'tracksLots', label: 'Track lots', kind: 'switch', hint: 'Each credit is kept apart, and can expire.' },
  ],
};

/** @type {Form} */
const KEY_FORM = {
  title: 'New API key',
  verb: 'Create',
  mutation: 'createApiKey',
  done: 'The key is created.',
  secret: 'The key',
  fields: ({ role }) => [
    { name: 'name', label: 'Name', hint: 'Who or what will use it. Events show this name.' },
    {
      name: 'role',
      label: 'Role',
      options: ['READ_ONLY', 'OPERATOR', 'PARTNER', 'ADMIN'].map((role) => [role, words(role)]),
    },
    role === 'PARTNER' && {
      name: 'partnerId',
      label: 'Partner',
      kind: 'holder',
      find: async (text) => (await findAnything(text)).filter(({ kind }) => kind === 'Partner'),
    },
  ],
  input: ({ partnerId, ...rest }) => ({ ...rest, partnerId: partnerId?.id }),
};

/** @type {Form} */
const CLOCK_FORM = {
  title: 'Advance the clock',
  intro: 'All that falls due on the way happens. The clock cannot go back.',
  verb: 'Advance',
  mutation: 'advanceClock',
  done: 'The clock is advanced.',
  fields: [{ name: 'seconds', label: 'By', kind: 'duration', hint: 'Such as 45 days, or 2 hours.' }],
};

/** @param {Tenant} tenant @returns {Form} */
const tenantForm = (tenant) => ({
  title: 'Tenant settings',
  intro: 'Open reservations and reversals keep their deadlines.',
  verb: 'Save',
  done: 'The settings are saved.',
  fields: ({ pendingReversalsEnabled: waits }) => [
    {
      name: 'timeZone',
      label: 'Time zone',
      initial: tenant.timeZone,
      hint: 'Such as Europe/Berlin. Statements and limits go by it.',
    },
    {
      name: 'pendingReversalsEnabled',
      label: 'Reversals may wait for funds',
      kind: 'switch',
      initial: tenant.pendingReversalsEnabled,
    },
    waits && {
      name: 'reversalWindowDays',
      label: 'Days that a reversal waits',
      kind: 'count',
      initial: String(tenant.reversalWindowDays),
    },
    waits && {
      name: 'reversalReminderDays',
      label: 'Days of warning',
      kind: 'count',
      initial: String(tenant.reversalReminderDays),
    },
    waits && {
      name: 'notificationEmail',
      label: 'Address for reminders',
      optional: true,
      initial: tenant.notificationEmail,
    },
    {
      name: 'defaultReservationSeconds',
      label: 'A reservation lasts',
      kind: 'duration',
      initial: duration(tenant.defaultReservationSeconds),
    },
    {
      name: 'maxReservationSeconds',
      label: 'Longest reservation',
      kind: 'duration',
      initial: duration(tenant.maxReservationSeconds),
    },
  ],
  calls: (values, changed) => [
    { mutation: 'updateTenant', input: Object.fromEntries([...changed].map((name) => [name, values[name] ?? null])) },
  ],
});

/** @returns {View} */
export function Settings() {
  const [{ tenant }, admin] = [session.viewer, may('administer')];
  return html`<${Page} title="Settings">
    <div class=${tenant.sandbox ? 'columns' : ''}>
      <${Card} title="Tenant" actions=${admin && showAction('Edit', tenantForm(tenant))}>
        ${showFacts({
          Name: tenant.name,
          'Time zone': tenant.timeZone,
          'Reversals wait': tenant.pendingReversalsEnabled ? counted(tenant.reversalWindowDays, 'day') : 'Never',
          Reminder: `${counted(tenant.reversalReminderDays, 'day')} before the deadline`,
          'Reminders go to': tenant.notificationEmail,
          'Reservations last': `${duration(tenant.defaultReservationSeconds)}, and ${duration(tenant.maxReservationSeconds)} at most`,
        })}
      <//>
      ${
        tenant.sandbox &&
        html`<${Card} title="Sandbox clock" actions=${admin && showAction('Advance', CLOCK_FORM)}>
          <p class="clock">${dateTime(tenantNow())}</p>
          <p class="muted">Deadlines, reminders and webhook retries go by this clock.</p>
        <//>`
      }
    </div>
    <${Card} title="Assets" actions=${admin && showAction('New asset', ASSET_FORM)}>
      ${showTable(
        session.assets,
        [
          ['Code', (it) => it.code],
          ['Lots', (it) => (it.tracksLots ? 'Tracked' : 'No'), 'wide'],
          [
            'System accounts',
            (it) =>
              html`<span class="links"
                >${showLink(it.issuerAccount, 'Issuer')}${showLink(it.redeemedAccount, 'Redeemed')}${showLink(it.expiredAccount, 'Expired')}</span
              >`,
          ],
          ['Decimals', (it) => counted(it.scale, 'decimal'), 'figure'],
          ['Ledger', (it) => it.ledger, 'wide figure'],
        ],
        'No asset yet. An asset is a currency, or any other unit of value.',
      )}
    <//>
    ${admin && html`<${Keys} /><${Endpoints} />`}
  <//>`;
}

/** @param {ApiKeyData} key @returns {string} */
const statusOf = (key) => (key.revokedAt ? 'REVOKED' : 'ACTIVE');

/** @param {ApiKeyData} key @returns {View} */
const showRevoke = ({ id, name, revokedAt }) =>
  !revokedAt &&
  showAction('Revoke', {
    title: `Revoke ${isolated(name)}`,
    intro: `It stops working within two seconds, for good.${id === session.viewer.apiKey.id ? ' You are signed in with it.' : ''}`,
    verb: 'Revoke',
    mutation: 'revokeApiKey',
    done: 'The key is revoked.',
    danger: true,
    given: { apiKeyId: id },
  });

/** @returns {View} */
function Keys() {
  const { data, error } = useQuery(`{ apiKeys { id ${KEY} } }`);
  /** @type {import('../parts/table.js').Column<ApiKeyData>[]} */
  const columns = [
    ['Name', (key) => showLink(key, key.name)],
    ['Role', (key) => words(key.role)],
    ['Status', (key) => showStatus(statusOf(key))],
    ['Created', (key) => showShortTime(key.createdAt), 'wide'],
    ['Action', showRevoke, 'action'],
  ];
  return html`<${Card} title="API keys" actions=${showAction('New key', KEY_FORM)}>
    ${data ? showTable(data.apiKeys, columns, null) : showWaiting(error)}
  <//>`;
}

export const ApiKey = objectScreen(
  'ApiKey',
  KEY,
  (/** @type {ApiKeyData} */ key) =>
    html`<${Page}
      kind="API key"
      id=${key.id}
      title=${key.name}
      status=${statusOf(key)}
      actions=${may('administer') && showRevoke(key)}
    >
      <${Card} title="Details" actions=${html`<a href=${href('events', { actor: key.id })}>What it has done</a>`}>
        ${showFacts({
          Role: words(key.role),
          Partner: showLink(key.partner, key.partner?.name),
          Created: showTime(key.createdAt),
          Revoked: showTime(key.revokedAt),
        })}
      <//>
    <//>`,
);
