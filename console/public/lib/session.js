// Who is signed in, what they may do, and the tenant's clock.

/** @import { Asset, Query, Viewer } from '../../schema.js' */

export const SESSION_QUERY = `{
  viewer {
    apiKey { id name role } partner { id }
    tenant { name sandbox now timeZone closedBefore pendingReversalsEnabled reversalWindowDays reversalReminderDays
      defaultReservationSeconds maxReservationSeconds notificationEmail earlierTimeZones { timeZone until } }
  }
  assets { code scale ledger tracksLots issuerAccount { id } redeemedAccount { id } expiredAccount { id } }
}`;

/** Filled before any screen is shown. */
export const session = /** @type {{viewer: Viewer, assets: Asset[], clockAheadMs: number, locale: string}} */ ({});

/** @param {Query} data @param {string} locale */
export function learnSession({ viewer, assets }, locale) {
  if (viewer === session.viewer) return;
  Object.assign(session, { viewer, assets, locale, clockAheadMs: Date.parse(viewer.tenant.now) - Date.now() });
}

/** @returns {number} */
export const tenantNow = () => Date.now() + session.clockAheadMs;

const ROLES = {
  administer: ['ADMIN'],
  operate: ['ADMIN', 'OPERATOR'],
  fund: ['ADMIN', 'OPERATOR', 'PARTNER'],
};

/** @param {keyof typeof ROLES} action @returns {boolean} */
export const may = (action) => ROLES[action].includes(session.viewer.apiKey.role);

/** @param {string | undefined} code @returns {Asset | undefined} */
export const assetOf = (code) => session.assets.find((asset) => asset.code === code);

/** @param {string | undefined} id @returns {{code: string, role: string} | undefined} */
export function systemAccount(id) {
  for (const { code, issuerAccount, redeemedAccount, expiredAccount } of session.assets) {
    const accounts = { issuer: issuerAccount, redeemed: redeemedAccount, expired: expiredAccount };
    const [role] = Object.entries(accounts).find(([, account]) => id && account?.id === id) ?? [];
    if (role) return { code, role };
  }
}
