// The terms of a wallet and of its accounts. Only what was changed is sent, so a colleague's change to the rest stands.

import { request } from '../lib/api.js';
import { accountName, decimalMark, duration, grouped, isolated, units, walletName } from '../lib/format.js';
import { session, systemAccount } from '../lib/session.js';

/** @import { Account, LimitPeriod, Wallet } from '../../schema.js' */
/** @import { Call, Input } from '../lib/api.js' */
/** @import { Field } from '../parts/field.js' */
/** @import { Fields, Form } from '../parts/form.js' */

export const ACCOUNT_TERMS =
  'name limit overdraft lowBalance spendingLimits { period amount spent } holdbackPlan { percent days }';
export const WALLET_TERMS = `lossLiability notificationEmail
  policy { allowedAssets maxActiveReservations maxReservationSeconds maxReservationAmounts { asset amount } }`;

/** @type {Record<LimitPeriod, string>} */
export const LIMIT_LABELS = {
  TRANSFER: 'Limit for one payment',
  DAY: 'Daily limit',
  WEEK: 'Weekly limit',
  MONTH: 'Monthly limit',
};

/** @param {string} percent @returns {string} */
export const typedPercent = (percent) =>
  percent
    .replace(/(\.\d*?)0+$/, '$1')
    .replace(/\.$/, '')
    .replace('.', decimalMark());

/** Their names start with the asset's ledger number. @param {Account} account @param {Input} typed @returns {Field[]} */
function accountFields({ id, asset, name, limit, overdraft, lowBalance, spendingLimits, holdbackPlan }, typed) {
  const prefix = `${asset.ledger}.`;
  /** @param {string} name @param {string} label @param {string | null | undefined} initial @returns {Field} */
  const amount = (name, label, initial) => ({
    name,
    label,
    kind: 'amount',
    asset: asset.code,
    initial: initial && grouped(initial),
    optional: true,
  });
  const [isSystem, hasHoldback] = [Boolean(systemAccount(id)), typed[`${prefix}holdbackPlan.percent`]];
  /** @type {Fields} */
  const fields = [
    { name: 'name', label: "Account's name", initial: name, optional: true },
    limit === 'DEBITS_MUST_NOT_EXCEED_CREDITS' &&
      !asset.tracksLots &&
      amount('overdraft', 'Overdraft', units(overdraft) ? overdraft : ''),
    ...Object.entries(LIMIT_LABELS).map(([period, label]) =>
      amount(period, label, spendingLimits.find((it) => it.period === period)?.amount),
    ),
    !isSystem &&
      !asset.tracksLots && {
        name: 'holdbackPlan.percent',
        label: 'Holdback in percent',
        kind: 'percent',
        optional: true,
        initial: holdbackPlan && typedPercent(holdbackPlan.percent),
        hint: 'Of each credit from now on.',
      },
    hasHoldback && {
      name: 'holdbackPlan.days',
      label: 'Days held back',
      kind: 'count',
      initial: holdbackPlan && String(holdbackPlan.days),
    },
    {
      ...amount('lowBalance', 'Low-balance alert', lowBalance),
      kind: 'signed amount',
      hint: 'An event tells when less is available.',
    },
  ];
  return fields
    .filter((field) => !!field)
    .map((field) => ({ ...field, name: prefix + field.name, section: `${asset.code} account` }));
}

/** The parts of an input for which a field was changed, each with the start of its fields' names.
 * @param {Call & {prefix?: string}} call @param {[part: string, value: unknown, ...names: string[]][]} parts @param {Set<string>} changed */
function ifChanged({ mutation, input, prefix = '' }, parts, changed) {
  const sent = parts.filter(([part, , ...names]) =>
    [...changed].some((field) => [part, ...names].some((name) => field.startsWith(prefix + name))),
  );
  return sent.length
    ? [
        {
          mutation,
          prefix,
          input: { ...input, ...Object.fromEntries(sent.map(([part, value]) => [part, value ?? null])) },
        },
      ]
    : [];
}

/** @param {Account} account @param {Input} values @param {Set<string>} changed @returns {Call[]} */
function accountCalls({ id, asset }, values, changed) {
  const [prefix, periods] = [`${asset.ledger}.`, Object.keys(LIMIT_LABELS)];
  const own = (/** @type {string} */ name) => values[prefix + name];
  const percent = own('holdbackPlan.percent');
  return ifChanged(
    { mutation: 'updateAccount', input: { accountId: id }, prefix },
    [
      ['name', own('name')],
      ['overdraft', own('overdraft')],
      ['lowBalance', own('lowBalance')],
      ['spendingLimits', periods.filter(own).map((period) => ({ period, amount: own(period) })), ...periods],
      ['holdbackPlan', percent && { percent, days: own('holdbackPlan.days') }],
    ],
    changed,
  );
}

/** @param {Wallet} wallet @returns {string[]} */
const cappedAssets = ({ accounts, policy }) => [
  ...new Set([
    ...accounts.map(({ asset }) => asset.code),
    ...(policy?.maxReservationAmounts ?? []).map(({ asset }) => asset),
  ]),
];

/** @param {Wallet} wallet @returns {Field[]} */
function walletFields(wallet) {
  const { name, notificationEmail, lossLiability, policy } = wallet;
  /** @type {Field[]} */
  const own = [
    { name: 'name', label: 'Name', initial: name, optional: true },
    { name: 'notificationEmail', label: 'Address for reminders', initial: notificationEmail, optional: true },
    {
      name: 'lossLiability',
      label: 'A reversal that it cannot pay',
      initial: lossLiability,
      options: [
        ['OPERATOR', 'Waits for funds'],
        ['PLATFORM', 'Is refused'],
      ],
    },
  ];
  /** @type {Fields} */
  const rules = [
    {
      name: 'policy.maxActiveReservations',
      label: 'Most reservations at once',
      kind: 'count',
      initial: policy?.maxActiveReservations?.toString(),
    },
    {
      name: 'policy.maxReservationSeconds',
      label: 'Longest reservation',
      kind: 'duration',
      initial: duration(policy?.maxReservationSeconds ?? 0),
      hint: 'Such as 3 days.',
    },
    ...cappedAssets(wallet).map((asset) => {
      const cap = policy?.maxReservationAmounts?.find((cap) => cap.asset === asset)?.amount;
      return /** @type {Field} */ ({
        name: `policy.most-${asset}`,
        label: `Largest reservation in ${asset}`,
        kind: 'amount',
        asset,
        initial: cap && grouped(cap),
      });
    }),
    (session.assets.length > 1 || policy?.allowedAssets) && {
      name: 'policy.allowedAssets',
      label: 'Only these assets',
      kind: 'list',
      initial: policy?.allowedAssets?.join(', '),
      hint: 'Their codes. Without any, all.',
    },
  ];
  return [
    ...own.map((field) => ({ ...field, section: 'Wallet' })),
    ...rules
      .filter((field) => !!field)
      .map((field) => ({ ...field, optional: true, section: 'Policy for reservations' })),
  ];
}

/** @param {Wallet} wallet @param {Input} values @param {Set<string>} changed @returns {Call[]} */
function walletCalls(wallet, values, changed) {
  const caps = cappedAssets(wallet)
    .map((asset) => ({ asset, amount: values[`policy.most-${asset}`] }))
    .filter(({ amount }) => amount);
  const policy = {
    maxActiveReservations: values['policy.maxActiveReservations'],
    maxReservationSeconds: values['policy.maxReservationSeconds'],
    // An empty list, which allows nothing, looks like no list in the form.
    allowedAssets: changed.has('policy.allowedAssets')
      ? values['policy.allowedAssets']
      : (wallet.policy?.allowedAssets ?? undefined),
    maxReservationAmounts: caps.length ? caps : undefined,
  };
  const hasPolicy = Object.values(policy).some((rule) => rule !== undefined);
  return ifChanged(
    { mutation: 'updateWallet', input: { walletId: wallet.id } },
    [
      ['name', values.name],
      ['notificationEmail', values.notificationEmail],
      ['lossLiability', values.lossLiability],
      ['policy', hasPolicy ? policy : null],
    ],
    changed,
  );
}

const ACCOUNT = `id asset { code ledger tracksLots } ${ACCOUNT_TERMS}`;

/** Limits and policies are saved whole, so the parts that were not touched must be the present ones.
 * @param {string} type @param {string} id @param {string} fields @returns {Promise<any>} */
async function present(type, id, fields) {
  /** @type {import('../../schema.js').Query} */
  const { node } = await request(`query($id: ID!) { node(id: $id) { ... on ${type} { ${fields} } } }`, { id });
  return node;
}

/** @param {Wallet} wallet @returns {Form} */
export const editWalletForm = (wallet) => ({
  title: `Edit ${isolated(walletName(wallet))}`,
  verb: 'Save',
  done: 'The wallet is saved.',
  reread: () => present('Wallet', wallet.id, `id name ${WALLET_TERMS} accounts { ${ACCOUNT} }`).then(editWalletForm),
  fields: (typed) => [...walletFields(wallet), ...wallet.accounts.flatMap((account) => accountFields(account, typed))],
  calls: (values, changed) => [
    ...walletCalls(wallet, values, changed),
    ...wallet.accounts.flatMap((account) => accountCalls(account, values, changed)),
  ],
});

/** @param {Account} account @returns {Form} */
export const editAccountForm = (account) => ({
  title: `Edit ${isolated(accountName(account))}`,
  verb: 'Save',
  done: 'The account is saved.',
  reread: () => present('Account', account.id, ACCOUNT).then(editAccountForm),
  fields: (typed) => accountFields(account, typed),
  calls: (values, changed) => accountCalls(account, values, changed),
});
