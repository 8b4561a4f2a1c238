// Making a wallet, moving its money, and changing its status.

import { duration, isolated, walletName } from '../lib/format.js';
import { assetOf, session } from '../lib/session.js';
import { amountField, assetField, DESCRIPTION, EFFECTIVE_AT, REFERENCE } from '../parts/field.js';
import { pickedWallet } from './pay.js';

/** @import { Wallet, WalletStatus } from '../../schema.js' */
/** @import { Field } from '../parts/field.js' */
/** @import { Form } from '../parts/form.js' */

/** @param {string} asset @returns {Field | false} */
const lotOrder = (asset) =>
  Boolean(assetOf(asset)?.tracksLots) && {
    name: 'lotSelection',
    label: 'Lots to take first',
    options: [
      ['FIFO', 'Oldest'],
      ['LIFO', 'Newest'],
      ['EXPIRING_FIRST', 'Soonest to expire'],
    ],
  };

/** @type {Form['input']} */
const withLotOrder = ({ lotSelection, ...rest }) => ({
  ...rest,
  lotSelection: lotSelection && { strategy: lotSelection },
});

/** The assets that it has, if it has any. @param {Wallet | undefined} wallet @returns {Field} */
const ownAsset = (wallet) =>
  wallet?.accounts.length
    ? { ...assetField(), options: wallet.accounts.map(({ asset }) => [asset.code, asset.code]) }
    : assetField();

/** @param {string} [partnerId] @returns {Form} */
export const walletForm = (partnerId) => ({
  title: partnerId ? 'New customer' : 'New wallet',
  verb: 'Create',
  mutation: 'createWallet',
  done: 'The wallet is created.',
  given: { partnerId },
  opens: partnerId ? undefined : 'wallet',
  fields: [
    { name: 'name', label: 'Name', optional: true },
    {
      name: 'externalId',
      label: 'External id',
      optional: true,
      hint: 'Your own id for its owner. No two wallets share one.',
    },
  ],
});

/** @param {string} walletId @param {string} name @param {Field} asset @returns {Form} */
export const creditForm = (walletId, name, asset) => ({
  title: `Credit ${isolated(name)}`,
  intro: 'Money comes into the books from outside, as with a top-up.',
  verb: 'Credit',
  mutation: 'creditWallet',
  done: 'The wallet is credited.',
  moves: true,
  given: { walletId },
  fields: (typed) => [
    asset,
    amountField(typed.asset),
    assetOf(typed.asset)?.tracksLots && {
      name: 'lotExpiresAt',
      label: 'Expires',
      kind: 'future time',
      optional: true,
      hint: 'Such as “in 90 days”, or a date.',
    },
    DESCRIPTION,
    REFERENCE,
    EFFECTIVE_AT,
  ],
});

/** @param {Wallet} wallet @returns {Form} */
export const debitForm = (wallet) => ({
  title: `Debit ${isolated(walletName(wallet))}`,
  intro: 'Money leaves the books, as with a withdrawal.',
  verb: 'Debit',
  mutation: 'debitWallet',
  done: 'The wallet is debited.',
  moves: true,
  given: { walletId: wallet.id },
  fields: ({ asset }) => [ownAsset(wallet), amountField(asset), lotOrder(asset), DESCRIPTION, REFERENCE, EFFECTIVE_AT],
  input: withLotOrder,
});

/** @param {Wallet} [wallet] @returns {Form} */
export const reserveForm = (wallet) => ({
  title: 'New reservation',
  verb: 'Reserve',
  mutation: 'createReservation',
  done: 'The amount is reserved.',
  moves: true,
  opens: 'reservation',
  fields: ({ asset }) => [
    { name: 'walletId', label: 'Wallet', kind: 'holder', initial: wallet && pickedWallet(wallet) },
    ownAsset(wallet),
    amountField(asset),
    {
      name: 'expiresAt',
      label: 'Expires',
      kind: 'future time',
      optional: true,
      hint: `Such as “in 3 days”, or a date. Without one, in ${duration(session.viewer.tenant.defaultReservationSeconds)}.`,
    },
    lotOrder(asset),
    REFERENCE,
  ],
  input: ({ walletId, ...rest }) => ({ ...withLotOrder(rest), walletId: walletId.id }),
});

/** Nothing, if it has an account in each asset. @param {Wallet} wallet @returns {Form | undefined} */
export function openAccountForm(wallet) {
  const options =
    assetField().options?.filter(([code]) => !wallet.accounts.some(({ asset }) => asset.code === code)) ?? [];
  if (options.length === 0) return undefined;
  return {
    title: `Open an account for ${isolated(walletName(wallet))}`,
    intro: `An empty account${options.length === 1 ? ` in ${options[0]?.[0]}` : ''}, so that it can have limits before its first credit.`,
    verb: 'Open account',
    mutation: 'createAccount',
    done: 'The account is open.',
    given: { walletId: wallet.id },
    fields: [{ ...assetField(), options }],
  };
}

/** @type {Record<WalletStatus, [verb: string, intro: string]>} */
const STATUSES = {
  ACTIVE: ['Activate', 'It can be debited and held again.'],
  SUSPENDED: ['Suspend', 'It can still be credited, but not debited or held. Its pending reversals fail for good.'],
  CLOSED: ['Close', 'Closing is final. It needs zero balances and no open holds. Its pending reversals fail.'],
};

/** @param {Wallet} wallet @param {WalletStatus} status @returns {Form} */
export const statusForm = (wallet, status) => ({
  title: `${STATUSES[status][0]} ${isolated(walletName(wallet))}`,
  intro: STATUSES[status][1],
  verb: `${STATUSES[status][0]} wallet`,
  mutation: 'setWalletStatus',
  done: `The wallet is ${status.toLowerCase()}.`,
  given: { walletId: wallet.id, status },
  danger: status !== 'ACTIVE',
});
