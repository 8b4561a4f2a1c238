import { html } from '../vendor/standalone.module.js';
import { grouped, units } from '../lib/format.js';
import { accountIdIn } from '../lib/lookup.js';
import { assetOptions, may } from '../lib/session.js';
import { Timeline } from '../parts/events.js';
import { AMOUNT, DESCRIPTION, REFERENCE } from '../parts/field.js';
import { showAction } from '../parts/form.js';
import { Card, objectScreen, Page } from '../parts/layout.js';
import {
  ACCOUNT,
  showAccount,
  showAmount,
  showDeadline,
  showFacts,
  showFromNow,
  showJson,
  showLink,
  showStatus,
  showTime,
} from '../parts/show.js';
import { PAGE_INFO, showList } from '../parts/table.js';
import { reverseForm, showReversals } from './reversals.js';

/** @import { Transfer as TransferData } from '../../schema.js' */
/** @import { Form } from '../parts/form.js' */
/** @import { View } from '../parts/show.js' */

const FIELDS = `kind status amount asset { code } reference expiresAt createdAt reservation { id expiresAt reference }
  debitAccount ${ACCOUNT} creditAccount ${ACCOUNT}`;
const KINDS = {
  IMMEDIATE: 'Transfer',
  PENDING: 'Hold',
  POST: 'Post of a hold',
  VOID: 'Void of a hold',
  EXPIRY: 'Expiry of a hold',
};
const PARTY = "A wallet's id or external id, or an account's id.";

/** @returns {Form} */
export const holdForm = () => ({
  title: 'New hold',
  intro: 'The amount is set aside until it is posted, voided or times out.',
  verb: 'Hold',
  mutation: 'createTransfer',
  done: 'The amount is held.',
  keyed: true,
  opens: 'transfer',
  given: { pending: true },
  fields: [
    { name: 'debitAccountId', label: 'From', hint: PARTY },
    { name: 'creditAccountId', label: 'To', hint: PARTY },
    { name: 'asset', label: 'Asset', options: assetOptions() },
    AMOUNT,
    {
      name: 'timeout',
      label: 'Timeout in seconds',
      kind: 'integer',
      optional: true,
      hint: 'Without one it never expires.',
    },
    DESCRIPTION,
    REFERENCE,
  ],
  prepare: async ({ debitAccountId, creditAccountId, asset }) => ({
    debitAccountId: await accountIdIn('debitAccountId', debitAccountId, asset),
    creditAccountId: await accountIdIn('creditAccountId', creditAccountId, asset),
  }),
});

/** @param {{status?: string, reference?: string}} variables @returns {View} */
export const showTransfers = (variables) =>
  showList({
    query: `query($status: TransferStatus, $reference: String, $after: String) {
      transfers(status: $status, reference: $reference, after: $after) { nodes { id ${FIELDS} } ${PAGE_INFO} } }`,
    variables,
    page: (data) => data.transfers,
    columns: [
      ['Transfer', (it) => showLink(it.reservation ?? it, (it.reservation ?? it).reference)],
      ['Kind', (it) => (it.reservation && it.kind === 'PENDING' ? 'Reservation' : KINDS[it.kind])],
      ['From', (it) => showAccount(it.debitAccount)],
      ['To', (it) => showAccount(it.creditAccount)],
      ['Status', (it) => showStatus(it.status)],
      ['Expires', (it) => it.status === 'PENDING' && (showFromNow((it.reservation ?? it).expiresAt) ?? 'Never')],
      ['Amount', (it) => showAmount(it.amount, it.asset.code), 'right'],
    ],
    empty: 'No transfer matches. A hold sets money aside until it is posted or voided.',
  });

export const Transfer = objectScreen(
  'Transfer',
  `${FIELDS} description metadata code amountReversed amountReversible destinationChargeId applicationFeeId
    pendingTransfer { id } resolution { id kind amount } createdLots { id } reversals(first: 1) { nodes { id } }`,
  (/** @type {TransferData} */ it) =>
    html`<${Page}
      kind=${KINDS[it.kind]}
      id=${it.id}
      status=${it.status}
      title="${grouped(it.amount)} ${it.asset.code}"
      actions=${may('operate') && showActions(it)}
    >
      <div class="columns">
        <${Card} title="Details">
          ${showFacts({
            From: showAccount(it.debitAccount),
            To: showAccount(it.creditAccount),
            Description: it.description,
            Reference: it.reference,
            Expires: it.status === 'PENDING' && showDeadline((it.reservation ?? it).expiresAt),
            Posted: it.resolution?.kind === 'POST' && showAmount(it.resolution.amount, it.asset.code),
            'Resolved by': showLink(it.resolution),
            Resolves: showLink(it.pendingTransfer),
            Reservation: showLink(it.reservation),
            Reversed: units(it.amountReversed) > 0n && showAmount(it.amountReversed, it.asset.code),
            Reversible: it.status === 'POSTED' && showAmount(it.amountReversible, it.asset.code),
            'Lots made': it.createdLots.length > 0 && it.createdLots.map((lot) => html`<div>${showLink(lot)}</div>`),
            Code: it.code,
            'Destination charge': it.destinationChargeId,
            'Application fee': it.applicationFeeId,
            Created: showTime(it.createdAt),
            Metadata: showJson(it.metadata),
          })}
        <//>
        <${Timeline} objectId=${(it.reservation ?? it.pendingTransfer ?? it).id} />
      </div>
      ${it.reversals.nodes.length > 0 && html`<${Card} title="Reversals">${showReversals({ transferId: it.id })}<//>`}
    <//>`,
);

/** @param {TransferData} transfer @returns {View} */
function showActions(transfer) {
  if (units(transfer.amountReversible) > 0n) return showAction('Reverse', reverseForm(transfer));
  if (transfer.status !== 'PENDING' || transfer.reservation) return null;
  const resolving = { keyed: true, given: { transferId: transfer.id } };
  /** @type {Form} */
  const post = {
    ...resolving,
    title: 'Post this hold',
    verb: 'Post',
    mutation: 'postTransfer',
    done: 'The hold is posted.',
    fields: [{ ...AMOUNT, initial: transfer.amount, hint: 'If you post less, the rest is freed.' }],
  };
  const intro = 'Nothing moves, and the whole amount is freed.';
  return [
    showAction('Post', post, true),
    showAction('Void', {
      ...resolving,
      title: 'Void this hold',
      verb: 'Void',
      mutation: 'voidTransfer',
      done: 'The hold is voided.',
      intro,
      danger: true,
    }),
  ];
}
