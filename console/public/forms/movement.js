// What can be done with a movement that exists.

import { fromUnits, isolated, money, units } from '../lib/format.js';
import { showAction } from '../parts/dialog.js';
import { amountField, DESCRIPTION } from '../parts/field.js';
import { titleOf } from '../parts/movements.js';

/** @import { Holdback, Leg, Payment, Transfer } from '../../schema.js' */
/** @import { Field } from '../parts/field.js' */
/** @import { Form } from '../parts/form.js' */

/** @param {(Transfer | null | undefined)[]} transfers @returns {Field | false} */
const evenIfSuspended = (transfers) =>
  transfers.some((it) =>
    [it?.debitAccount, it?.creditAccount].some((account) => account?.wallet?.status === 'SUSPENDED'),
  ) && {
    name: 'evenIfSuspended',
    label: 'Even though a wallet is suspended',
    kind: 'switch',
    hint: 'It then cannot wait for funds.',
  };

/** It is left empty, so that nobody takes back everything by accident. @param {string} most @param {string} asset @returns {Field} */
const partField = (most, asset) => ({ ...amountField(asset), hint: `Up to ${money(most, asset)}.` });

/** @param {Transfer} transfer @returns {Form} */
export const reverseForm = (transfer) => ({
  title: `Reverse “${isolated(titleOf(transfer))}”`,
  intro: 'The money goes back the way it came. If the payee lacks it, the reversal waits for its balance to recover.',
  verb: 'Reverse',
  mutation: 'createReversal',
  done: 'The reversal is made.',
  moves: true,
  danger: true,
  opens: 'reversal',
  given: { transferId: transfer.id },
  fields: [partField(transfer.amountReversible, transfer.asset.code), DESCRIPTION, evenIfSuspended([transfer])],
});

/** @param {Payment} payment @param {string} title @param {(leg: Leg) => string} nameOf @returns {Form} */
export function refundForm({ id, legs, asset, amount }, title, nameOf) {
  const open = [...legs.entries()].filter(([, { transfer }]) => transfer && units(transfer.amountReversible) > 0n);
  /** @param {Record<string, unknown>} values */
  const chosen = (values) => open.filter(([index]) => values[`leg-${index}`] !== false);
  /** Onward legs follow in proportion, and take no part of the amount. @param {Record<string, unknown>} values */
  const mostOf = (values) =>
    chosen(values).reduce(
      (sum, [, { role, transfer }]) => sum + (role === 'ONWARD' ? 0n : units(transfer?.amountReversible ?? '0')),
      0n,
    );
  return {
    title: `Refund ${isolated(title)}`,
    intro: open.length > 1 ? 'The amount is shared among the chosen legs, in proportion.' : undefined,
    verb: 'Refund',
    mutation: 'reversePayment',
    done: 'The refund is made.',
    moves: true,
    danger: true,
    fields: (typed) => [
      mostOf(typed) > 0n && partField(fromUnits(mostOf(typed), amount), asset.code),
      ...(open.length > 1 ? open : []).map(
        ([index, leg]) =>
          /** @type {Field} */ ({ name: `leg-${index}`, label: nameOf(leg), kind: 'switch', initial: true }),
      ),
      DESCRIPTION,
      evenIfSuspended(legs.map((leg) => leg.transfer)),
    ],
    input: (values) => ({
      paymentId: id,
      legs: chosen(values).map(([index]) => index),
      amount: values.amount,
      description: values.description,
      evenIfSuspended: values.evenIfSuspended,
    }),
  };
}

/** @param {'Transfer' | 'Payment'} type @param {Transfer | Payment} held @returns {import('../parts/show.js').View} */
export function showPostAndVoid(type, { id, amount, asset }) {
  const common = { moves: true, given: { [`${type.toLowerCase()}Id`]: id } };
  const fields = [{ ...amountField(asset.code, amount), hint: 'If you post less, the rest is freed.' }];
  const intro = 'Nothing is paid, and the whole amount is freed.';
  return [
    showAction(
      'Post',
      {
        ...common,
        title: 'Post this hold',
        verb: 'Post',
        mutation: `post${type}`,
        done: 'The hold is posted.',
        intro: 'If you post less, the rest is freed.',
        fields,
      },
      true,
    ),
    showAction('Void', {
      ...common,
      title: 'Void this hold',
      verb: 'Void',
      mutation: `void${type}`,
      done: 'The hold is voided.',
      intro,
      danger: true,
    }),
  ];
}

/** @param {Holdback} holdback @param {string} asset @returns {Form} */
export const releaseForm = ({ id, remainingAmount }, asset) => ({
  title: 'Release this holdback',
  intro: 'It becomes available now, and is no longer kept for reversals.',
  warning: `${money(remainingAmount, asset)} that was held back becomes available.`,
  verb: 'Release',
  mutation: 'releaseHoldback',
  done: 'The holdback is released.',
  moves: true,
  given: { holdbackId: id },
});
