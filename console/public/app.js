// The frame around every screen, and which screen an address shows.

import { html, render, useEffect, useState } from './vendor/standalone.module.js';
import { storedKey, storeKey } from './lib/api.js';
import { dateTime, words } from './lib/format.js';
import { follow } from './lib/live.js';
import { useQuery } from './lib/query.js';
import { currentRoute, href } from './lib/route.js';
import { learnSession, session, SESSION_QUERY, tenantNow } from './lib/session.js';
import { FormHost } from './parts/form.js';
import { SearchBox, showNotFound, showWaiting } from './parts/layout.js';
import { Account, Lot } from './screens/account.js';
import { Event } from './screens/event.js';
import { Holds } from './screens/holds.js';
import { Overview } from './screens/overview.js';
import { Partner, Partners, PartnerTransfer } from './screens/partners.js';
import { Reservation } from './screens/reservation.js';
import { Refund, Reversal, Reversals } from './screens/reversals.js';
import { Search } from './screens/search.js';
import { ApiKey, Settings } from './screens/settings.js';
import { SignIn } from './screens/sign-in.js';
import { Transfer } from './screens/transfer.js';
import { Wallet, Wallets } from './screens/wallets.js';
import { Delivery, Endpoint } from './screens/webhooks.js';

/** @import { View } from './parts/show.js' */
/** @typedef {(props: {id: string, filters: Record<string, string>}) => View} Screen */

/** Each part of the menu, with the screens of its objects by the prefix of their ids.
 * @type {[path: string, label: string, list: Screen, objects: Record<string, Screen>][]} */
const SECTIONS = [
  ['', 'Overview', Overview, { evt: Event }],
  ['wallets', 'Wallets', Wallets, { wal: Wallet, acc: Account, lot: Lot }],
  ['holds', 'Holds', Holds, { tr: Transfer, rsv: Reservation }],
  ['reversals', 'Reversals', Reversals, { trr: Reversal, re: Refund }],
  ['partners', 'Partners', Partners, { par: Partner, ptr: PartnerTransfer }],
  ['settings', 'Settings', Settings, { ten: Settings, key: ApiKey, whe: Endpoint, whd: Delivery }],
];

/** @param {string} path @returns {{section?: string, screen?: Screen}} */
function screenAt(path) {
  for (const [section, , list, objects] of SECTIONS) {
    const [, screen] = Object.entries(objects).find(([prefix]) => path.toLowerCase().startsWith(`${prefix}_`)) ?? [];
    if (screen || path === section) return { section, screen: screen ?? list };
  }
  return path === 'search' ? { screen: Search } : {};
}

/** @returns {View} */
function Frame() {
  const { data, error } = useQuery(SESSION_QUERY);
  const [connected, setConnected] = useState(/** @type {boolean | null} */ (null));
  const { path, filters } = currentRoute();
  useEffect(() => {
    const following = new AbortController();
    follow(setConnected, following.signal);
    return () => following.abort();
  }, []);
  useEffect(() => {
    scrollTo(0, 0);
    document.querySelector('main')?.focus({ preventScroll: true });
  }, [path]);
  if (!data) return showWaiting(error);
  learnSession(data);
  const { tenant, apiKey } = session.viewer;
  const { section, screen } = screenAt(path);
  return html`<div class="frame">
    <aside>
      <a class="brand" href="#/"><img src="icon.svg" alt="" />Earmark</a>
      <nav aria-label="Sections">
        ${SECTIONS.map(([to, label]) => html`<a href=${href(to)} aria-current=${to === section ? 'page' : undefined}>${label}</a>`)}
      </nav>
      <div class="who">
        <strong>${tenant.name}</strong>
        <span class="muted">${words(apiKey.role)} key</span>
        <button onClick=${() => storeKey(null)}>Sign out</button>
      </div>
    </aside>
    <div class="content">
      <div class="top">
        <${SearchBox} label="Search by id, external id or reference" filter="for" path="search" />
        ${tenant.sandbox && html`<span class="badge waiting" title="The sandbox's clock">Sandbox · ${dateTime(tenantNow())}</span>`}
        <span class="badge ${connected ? 'good' : ''}">${connected ? 'Live' : 'Connecting'}</span>
      </div>
      ${connected === false && html`<p class="notice bad" role="alert">The connection is lost. What you see may be out of date; it catches up once the connection is back.</p>`}
      <main tabindex="-1">
        ${screen ? html`<${screen} key=${path} id=${path} filters=${filters} />` : showNotFound(path)}
      </main>
    </div>
    <${FormHost} />
  </div>`;
}

function show() {
  // The link that `earmark dev` prints. The key leaves the address and the history at once.
  const linked = new URLSearchParams(location.hash.slice(1)).get('key');
  if (linked) {
    history.replaceState(null, '', href(''));
    return storeKey(linked);
  }
  const key = storedKey();
  render(
    key ? html`<${Frame} key=${key} />` : html`<${SignIn} />`,
    /** @type {Element} */ (document.getElementById('app')),
  );
}

addEventListener('hashchange', show);
addEventListener('keychange', show);
show();
