// Lets a form take a wallet by its external id, and an account by its wallet.

import { request } from './api.js';

/** @import { Query, Wallet } from '../../schema.js' */

/** A fault that is found before anything is sent. */
export class FieldError extends Error {
  /** @param {string} field @param {string} message */
  constructor(field, message) {
    super(message);
    this.field = field;
  }
}

/** @param {string} text an id or an external id @returns {Promise<Wallet | null | undefined>} */
async function findWallet(text) {
  const query = `query($id: ID, $externalId: String) {
    wallet(id: $id) { ...found } other: wallet(externalId: $externalId) { ...found }
  } fragment found on Wallet { id name externalId accounts { id asset { code } } }`;
  /** @type {Query & {other: Query['wallet']}} */
  const { wallet, other } = await request(query, { id: text, externalId: text });
  return wallet ?? other;
}

/** @param {string} field @param {string} text @returns {Promise<Wallet>} */
export async function walletIn(field, text) {
  const wallet = await findWallet(text);
  if (!wallet) throw new FieldError(field, 'No wallet has this id or external id.');
  return wallet;
}

/** @param {string} field @param {string} text an account, or a wallet @param {string} asset @returns {Promise<string>} */
export async function accountIdIn(field, text, asset) {
  if (/^acc_/i.test(text)) return text;
  const account = (await walletIn(field, text)).accounts.find((account) => account.asset.code === asset);
  if (!account) throw new FieldError(field, `This wallet has no account in ${asset} yet.`);
  return account.id;
}
