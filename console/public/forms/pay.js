import { walletName } from '../lib/format.js';
import { findHolders } from '../lib/search.js';
import { amountField, assetField, DESCRIPTION, EFFECTIVE_AT, REFERENCE } from '../parts/field.js';

/** @import { Wallet } from '../../schema.js' */
/** @import { Found } from '../lib/search.js' */
/** @import { Field } from '../parts/field.js' */

/** @param {Wallet} wallet @returns {Found} */
export const pickedWallet = (wallet) => ({
  id: wallet.id,
  kind: 'Wallet',
  title: walletName(wallet),
  detail: wallet.name && wallet.externalId,
});

/** @param {string} name @param {string} label @param {'ISSUER' | 'REDEEMED'} system where money is that is outside the books @returns {Field} */
const partyField = (name, label, system) => ({
  name,
  label,
  kind: 'holder',
  async find(text) {
    const outside = {
      id: system,
      kind: 'System account',
      title: 'Outside',
      detail: `The asset's ${system.toLowerCase()} account`,
    };
    const isMeant = ['outside', system.toLowerCase()].some(
      (word) => text.length > 2 && word.startsWith(text.toLowerCase()),
    );
    return [...(await findHolders(text)), ...(isMeant ? [outside] : [])];
  },
});

/** @param {Found} found @returns {import('../../schema.js').PartyInput} */
const party = ({ id }) =>
  id === 'ISSUER' || id === 'REDEEMED' ? { system: id } : id.startsWith('acc_') ? { accountId: id } : { walletId: id };

/** @param {{from?: Wallet, pending?: boolean}} [start] @returns {import('../parts/form.js').Form} */
export const payForm = ({ from, pending = false } = {}) => ({
  title: pending ? 'New hold' : 'New payment',
  verb: 'Confirm',
  mutation: 'createPayment',
  done: 'The payment is made.',
  moves: true,
  opens: 'payment',
  fields: ({ asset, feePercent, feeAmount, pending: isHeld, passOnPercent }) => [
    {
      ...partyField('from', 'From', 'ISSUER'),
      initial: from && pickedWallet(from),
      hint: 'A wallet, or “Outside” for money from a card or a bank.',
    },
    { ...partyField('to', 'To', 'REDEEMED'), hint: 'Type a part of its name.' },
    assetField(from?.accounts[0]?.asset.code),
    amountField(asset),
    ...[
      /** @type {Field} */ ({
        name: 'feePercent',
        at: 'splits.0.percent',
        label: 'Fee in percent',
        kind: 'percent',
        optional: true,
        hint: 'It comes out of the amount.',
      }),
      { ...amountField(asset), name: 'feeAmount', at: 'splits.0.amount', label: 'Fixed fee', optional: true },
      (feePercent || feeAmount) && { ...partyField('feeTo', 'Fee goes to', 'REDEEMED'), at: 'splits.0' },
    ].map((field) => field && { ...field, section: 'Fee' }),
    ...[
      DESCRIPTION,
      REFERENCE,
      {
        name: 'passOnPercent',
        at: 'onward.0.percent',
        label: 'Percent that the payee passes on',
        kind: 'percent',
        optional: true,
      },
      passOnPercent && { ...partyField('passOnTo', 'Passed on to', 'REDEEMED'), at: 'onward.0' },
      { name: 'pending', label: 'Hold it, and post it later', kind: 'switch', initial: pending },
      isHeld
        ? {
            name: 'timeout',
            label: 'Expires after',
            kind: 'duration',
            optional: true,
            hint: 'Such as 3 days. Without one, never.',
          }
        : EFFECTIVE_AT,
    ].map((field) => field && { ...field, section: 'Details' }),
  ],
  input: ({ from, to, feePercent, feeAmount, feeTo, passOnPercent, passOnTo, ...rest }) => ({
    ...rest,
    from: party(from),
    to: party(to),
    splits: feeTo && [{ to: party(feeTo), percent: feePercent, amount: feeAmount, description: 'Fee' }],
    onward: passOnTo && [{ to: party(passOnTo), percent: passOnPercent }],
  }),
});
