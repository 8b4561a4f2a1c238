// Finding objects by a part of a name or a reference.

import { request } from './api.js';
import { accountName, money, shortId, walletName } from './format.js';

/** @typedef {{id: string, kind: string, title: string, detail?: string | null, isExact?: boolean}} Found */

const NOTED = 'reference createdAt amount asset { code }';
export const FOUND = `id __typename
  ... on Wallet { name externalId }
  ... on Account { name asset { code } wallet { id name externalId } }
  ... on Partner { partnerName: name }
  ... on Payment { description ${NOTED} }
  ... on Transfer { description ${NOTED} resolution { kind amount } }
  ... on Reservation { ${NOTED} }`;

/** @param {Record<string, any>} node with the fields of `FOUND` @param {string} [text] what was asked for @returns {Found} */
export function describe(node, text = '') {
  const { id, __typename: type, name, externalId, partnerName, reference, description, resolution, asset } = node;
  const names = [id, externalId, name, partnerName, reference];
  const isExact = names.some((name) => name?.toLowerCase() === text.trim().toLowerCase());
  const found = { id, isExact, kind: type.replace(/\B[A-Z]/g, (/** @type {string} */ it) => ` ${it.toLowerCase()}`) };
  if (type === 'Wallet') return { ...found, title: walletName(/** @type {any} */ (node)), detail: name && externalId };
  if (type === 'Account')
    return { ...found, title: accountName(/** @type {any} */ (node)), detail: node.wallet ? name : asset.code };
  const amount = resolution?.kind === 'POST' ? resolution.amount : node.amount;
  return {
    ...found,
    title: partnerName ?? reference ?? description ?? shortId(id),
    detail: amount && money(amount, asset.code),
  };
}

/** @param {string} text @returns {Promise<Found[]>} */
export async function findAnything(text) {
  /** @type {import('../../schema.js').Query} */
  const { search } = await request(`query($text: String!) { search(text: $text, first: 8) { ${FOUND} } }`, { text });
  return search.map((node) => describe(node, text));
}

/** Wallets, and accounts that stand alone. @param {string} text @returns {Promise<Found[]>} */
export async function findHolders(text) {
  const query = `query($text: String!) {
    search(text: $text, first: 8) { ${FOUND} } wallets(search: $text, first: 8) { nodes { id __typename name externalId } } }`;
  /** @type {import('../../schema.js').Query} */
  const { search, wallets } = await request(query, { text });
  const found = [...search, ...wallets.nodes].map((node) => describe(node, text));
  const holders = found.filter(({ id, isExact }) => id.startsWith('wal_') || (id.startsWith('acc_') && isExact));
  return [...new Map(holders.map((holder) => [holder.id, holder])).values()].slice(0, 8);
}

/** The one that a text can only mean. @param {Found[]} found @returns {Found | undefined} */
export function onlyMatch(found) {
  const exact = found.filter(({ isExact }) => isExact);
  const candidates = exact.length ? exact : found;
  return candidates.length === 1 ? candidates[0] : undefined;
}
