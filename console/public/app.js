// The frame around every screen.

import { html, render, useEffect, useLayoutEffect, useState } from './vendor/standalone.module.js';
import { payForm } from './forms/pay.js';
import { dateTime, words } from './lib/format.js';
import { borrowKey, signOut, storedKey, storeKey } from './lib/key.js';
import { follow } from './lib/live.js';
import { showsOldData, useQuery, useWindowEvents } from './lib/query.js';
import { currentRoute, href } from './lib/route.js';
import { learnSession, may, session, SESSION_QUERY, tenantNow } from './lib/session.js';
import { DialogHost, showAction } from './parts/dialog.js';
import { showNotFound, showWaiting } from './parts/layout.js';
import { showText } from './parts/show.js';
import { Unanswered } from './parts/unanswered.js';
import { takeDrops } from './screens/import.js';
import { SearchBox } from './screens/search.js';
import { SignIn } from './screens/sign-in.js';
import { screenAt, sections } from './sections.js';

/** @import { View } from './parts/show.js' */

const focusMain = () => document.querySelector('main')?.focus({ preventScroll: true });

/** @returns {View} */
function Frame() {
  const { data, error } = useQuery(SESSION_QUERY);
  const [connected, setConnected] = useState(/** @type {boolean | null} */ (null));
  const { path, filters } = currentRoute();
  useWindowEvents('outdatedchange');
  useEffect(() => {
    const ending = new AbortController();
    follow(setConnected, ending.signal);
    takeDrops(ending.signal);
    return () => ending.abort();
  }, []);
  useLayoutEffect(() => {
    scrollTo(0, 0);
    focusMain();
    document.querySelector('header nav [aria-current]')?.scrollIntoView({ block: 'nearest', inline: 'center' });
  }, [path, !data]);
  if (!data) return html`<main>${showWaiting(error)}</main>`;
  learnSession(data, navigator.language);
  const { tenant, apiKey } = session.viewer;
  const { section, screen } = screenAt(path);
  const isStale = connected === false || showsOldData();
  const [tone, link] = isStale ? ['bad', 'Offline'] : connected ? ['good', 'Connected'] : ['', 'Connecting'];
  return html`<div class="frame">
    <header class="side">
      <button class="skip" onClick=${focusMain}>Skip to the page</button>
      <a class="brand" href="#/"><img src="icon.svg" alt="" />Earmark</a>
      <nav aria-label="Sections">
        ${sections().map(([to, label]) => html`<a href=${href(to)} aria-current=${to === section ? 'page' : undefined}>${label}</a>`)}
      </nav>
      <div class="who">
        <strong>${showText(tenant.name)}</strong>
        <span class="muted">${showText(apiKey.name)} · ${words(apiKey.role)}</span>
        <span class="muted">Times are in ${tenant.timeZone}</span>
        <button onClick=${signOut}>Sign out</button>
      </div>
    </header>
    <div class="content">
      <section class="top" aria-label="Search and status">
        <${SearchBox} />
        ${tenant.sandbox && html`<span class="badge waiting">Sandbox · ${dateTime(tenantNow())}</span>`}
        <span class="badge ${tone}">${link}</span>
        ${may('operate') && session.assets.length > 0 && showAction('New payment', payForm())}
      </section>
      <main tabindex="-1" class=${isStale ? 'stale' : ''}>
        ${isStale && html`<p class="notice bad" role="alert">The connection is lost. What you see may be out of date; it catches up once the connection is back.</p>`}
        <${Unanswered} />
        ${screen ? html`<${screen} key=${path} id=${path} filters=${filters} />` : showNotFound(path)}
      </main>
    </div>
    <${DialogHost} />
  </div>`;
}

/** The link that `earmark dev` prints. The key leaves the address and the history at once. */
function takeLinkedKey() {
  const linked = new URLSearchParams(location.hash.slice(1)).get('key');
  if (!linked) return;
  history.replaceState(null, '', href(''));
  storeKey(linked);
}

function show() {
  takeLinkedKey();
  const key = storedKey();
  render(
    key ? html`<${Frame} key=${key} />` : html`<${SignIn} />`,
    /** @type {Element} */ (document.getElementById('app')),
  );
}

takeLinkedKey();
await borrowKey();
addEventListener('hashchange', show);
addEventListener('keychange', show);
show();
