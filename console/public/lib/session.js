// Who is signed in, what they may do, and the tenant's clock.

/** @import { Asset, Query, Viewer } from '../../schema.js' */

export const SESSION_QUERY = `{
  viewer {
    apiKey { id name role } partner { id }
    tenant { name sandbox now pendingReversalsEnabled reversalWindowDays reversalReminderDays
      defaultReservationSeconds maxReservationSeconds notificationEmail }
  }
  assets { code scale ledger tracksLots issuerAccount { id } redeemedAccount { id } expiredAccount { id } }
}`;

/** Filled before any screen is shown. */
export const session = /** @type {{viewer: Viewer, assets: Asset[], clockAheadMs: number}} */ ({});

/** @param {Query} data */
export function learnSession({ viewer, assets }) {
  if (viewer === session.viewer) return;
  Object.assign(session, { viewer, assets, clockAheadMs: Date.parse(viewer.tenant.now) - Date.now() });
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

/** @returns {[string, string][]} */
export const assetOptions = () => session.assets.map(({ code }) => [code, code]);
