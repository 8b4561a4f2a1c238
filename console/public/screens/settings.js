import { html } from '../vendor/standalone.module.js';
import { counted, dateTime, duration, words } from '../lib/format.js';
import { FieldError } from '../lib/lookup.js';
import { useQuery } from '../lib/query.js';
import { may, session, tenantNow } from '../lib/session.js';
import { showAction } from '../parts/form.js';
import { Card, objectScreen, Page, showWaiting } from '../parts/layout.js';
import { showFacts, showLink, showStatus, showTime } from '../parts/show.js';
import { showTable } from '../parts/table.js';
import { Endpoints } from './webhooks.js';

/** @import { ApiKey as ApiKeyData, Tenant } from '../../schema.js' */
/** @import { Form } from '../parts/form.js' */
/** @import { View } from '../parts/show.js' */

const KEY = 'name role createdAt revokedAt partner { id name }';
const LARGEST_INT = 2 ** 31 - 1;

/** @type {Form} */
const ASSET_FORM = {
  title: 'New asset',
  intro: 'None of this can be changed later.',
  verb: 'Create',
  mutation: 'createAsset',
  done: 'The asset is created.',
  fields: [
    { name: 'code', label: 'Code', hint: 'Such as USD or POINTS.' },
    { name: 'scale', label: 'Decimals', kind: 'integer', initial: 2 },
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
  fields: [
    { name: 'name', label: 'Name', hint: 'Who or what will use it.' },
    {
      name: 'role',
      label: 'Role',
      options: ['READ_ONLY', 'OPERATOR', 'PARTNER', 'ADMIN'].map((role) => [role, words(role)]),
    },
    { name: 'partnerId', label: "Partner's id", optional: true, hint: 'Only for the role Partner.' },
  ],
};

/** @type {Form} */
const CLOCK_FORM = {
  title: 'Advance the clock',
  intro: 'All that falls due on the way happens. The clock cannot go back.',
  verb: 'Advance',
  mutation: 'advanceClock',
  done: 'The clock is advanced.',
  fields: [
    { name: 'seconds', label: 'By', kind: 'integer', initial: 1 },
    {
      name: 'unit',
      label: 'Unit',
      options: [
        ['86400', 'Days'],
        ['3600', 'Hours'],
        ['60', 'Minutes'],
      ],
    },
  ],
  prepare({ seconds, unit }) {
    if (seconds * unit > LARGEST_INT) throw new FieldError('seconds', 'One step may be 68 years at most.');
    return { seconds: seconds * unit, unit: undefined };
  },
};

/** @param {Tenant} tenant @returns {Form} */
const tenantForm = (tenant) => ({
  title: 'Tenant settings',
  intro: 'Open reservations and reversals keep their deadlines.',
  verb: 'Save',
  mutation: 'updateTenant',
  done: 'The settings are saved.',
  fields: [
    {
      name: 'pendingReversalsEnabled',
      label: 'Reversals may wait for funds',
      kind: 'switch',
      initial: tenant.pendingReversalsEnabled,
    },
    {
      name: 'reversalWindowDays',
      label: 'Days that a reversal waits',
      kind: 'integer',
      initial: tenant.reversalWindowDays,
    },
    { name: 'reversalReminderDays', label: 'Days of warning', kind: 'integer', initial: tenant.reversalReminderDays },
    { name: 'notificationEmail', label: 'Address for reminders', optional: true, initial: tenant.notificationEmail },
    {
      name: 'defaultReservationSeconds',
      label: 'Default reservation, in seconds',
      kind: 'integer',
      initial: tenant.defaultReservationSeconds,
    },
    {
      name: 'maxReservationSeconds',
      label: 'Longest reservation, in seconds',
      kind: 'integer',
      initial: tenant.maxReservationSeconds,
    },
  ],
  prepare: ({ notificationEmail = null }) => ({ notificationEmail }),
});

/** @returns {View} */
export function Settings() {
  const [{ tenant }, admin] = [session.viewer, may('administer')];
  return html`<${Page} title="Settings">
    <div class=${tenant.sandbox ? 'columns' : ''}>
      <${Card} title="Tenant" actions=${admin && showAction('Edit', tenantForm(tenant))}>
        ${showFacts({
          Name: tenant.name,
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
          ['Lots', (it) => (it.tracksLots ? 'Tracked' : 'No')],
          [
            'System accounts',
            (it) =>
              html`<span class="links"
                >${showLink(it.issuerAccount, 'Issuer')}${showLink(it.redeemedAccount, 'Redeemed')}${showLink(it.expiredAccount, 'Expired')}</span
              >`,
          ],
          ['Decimals', (it) => it.scale, 'right'],
          ['Ledger', (it) => it.ledger, 'right'],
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
    title: `Revoke ${name}`,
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
    ['Created', (key) => showTime(key.createdAt)],
    ['', showRevoke, 'right'],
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
      <${Card} title="Details">
        ${showFacts({
          Role: words(key.role),
          Partner: showLink(key.partner, key.partner?.name),
          Created: showTime(key.createdAt),
          Revoked: showTime(key.revokedAt),
        })}
      <//>
    <//>`,
);
