import assert from 'node:assert/strict';
import { test } from 'node:test';
import { open } from './browser.js';
import { dev, freePort } from './support.js';

const earmark = await dev('--sample');
const server = await earmark.serve();
const signedIn = (t, api, ...rest) => open(t, `${server.origin}/#key=${api.key}`, ...rest);
const balanceOf = async (api, { account }) =>
  (await api.query('query($id: ID!) { account(id: $id) { balance } }', { id: account })).account.balance;

test('a key signs in for its tab alone, and leaves the address', async (t) => {
  const user = await open(t, earmark.link);
  await user.sees('Live events');
  assert.equal(user.page.url(), `${earmark.api.origin}/#/`);
  const other = await user.page.context().newPage();
  await other.goto(earmark.api.origin);
  await other.getByLabel('API key').fill('wrong');
  await other.keyboard.press('Enter');
  await other.getByRole('alert').waitFor();
  await other.getByLabel('API key').fill(` ${earmark.api.key} `);
  await other.keyboard.press('Enter');
  await user.sees('Live events', other);
  await user.press('Sign out');
  await user.sees('It is kept for this tab only.');
  assert.equal(await user.page.evaluate(() => sessionStorage.length + localStorage.length), 0);
});

test('two-phase transfers: hold, post in part, void', async (t) => {
  const api = await earmark.tenant();
  await api.wallet({ externalId: 'rider' }, '100');
  await api.wallet({ externalId: 'driver' });
  const user = await signedIn(t, api);
  for (const [action, fields, status] of [
    ['Post', { Amount: '23.50' }, 'Posted'],
    ['Void', {}, 'Voided'],
  ]) {
    await user.goTo('Holds');
    await user.act('New hold', { From: 'rider', To: 'driver', Amount: '30' });
    await user.status('Pending');
    await user.act(action, fields);
    await user.status(status);
  }
  await user.search('rider');
  await user.figure('USD', 'Available', '76.50');
  await user.figure('USD', 'Held', '0.00');
});

test('reservations, from an empty tenant: asset, wallet, credit, reserve, extend, commit in part, release', async (t) => {
  const user = await signedIn(t, await earmark.tenant([]));
  await user.sees('There is no asset yet');
  await user.goTo('Settings');
  await user.act('New asset', { Code: 'points', Decimals: '0', 'Track lots': true });
  await user.sees('Tracked');
  await user.goTo('Wallets');
  await user.act('New wallet', { Name: 'Member', 'External id': 'member' });
  await user.act('Credit', { Amount: '1500' });
  await user.figure('POINTS', 'Available', '1,500');
  await user.act('Reserve', { Amount: '400', Reference: 'order-1' });
  await user.act('Extend');
  await user.sees('reservation.extended');
  await user.act('Commit', { Amount: '350' });
  await user.status('Committed');
  await user.goTo('Holds');
  await user.act('New reservation', { Wallet: 'member', Amount: '50' });
  await user.act('Release', { Reason: 'Cart abandoned' });
  await user.status('Released');
  await user.search('order-1');
  await user.card('Reservations').getByRole('link', { name: 'Member' }).click();
  await user.act('Debit', { Amount: '1150' });
  await user.sees('Depleted', user.card('POINTS lots'));
  await user.act('Suspend');
  await user.status('Suspended');
  await user.act('Close');
  await user.status('Closed');
});

test('partner transfers: nothing moves before the confirmation', async (t) => {
  const api = await earmark.tenant();
  const user = await signedIn(t, api);
  await user.goTo('Partners');
  await user.act('New partner', { Name: 'Reseller' });
  await user.act('Credit master wallet', { Amount: '1000' });
  await user.act('New customer', { Name: 'Clinic' });
  await user.press('Fund');
  await user.fill({ Amount: '250.75' });
  await user.dialog.getByRole('button', { name: 'Review' }).dblclick({ delay: 50 });
  await user.sees('This is permanent.');
  assert.deepEqual((await api.query('{ partnerTransfers { nodes { id } } }')).partnerTransfers.nodes, []);
  await user.send();
  await user.figure('USD', 'Available', '749.25');
  await user.sees('250.75', user.card('Customers'));
});

test('reversals: one turns from pending to succeeded with no reload, one is canceled, one fails', async (t) => {
  const api = await earmark.tenant();
  const { transferId, seller } = await api.spentPayout();
  const user = await signedIn(t, api);
  await user.search(transferId);
  await user.act('Reverse');
  await user.status('Pending');
  await user.figure('Waiting for funds', 'Covered', '40.00');
  await user.page.evaluate(() => (window.neverReloaded = true));
  await api.credit(seller.id, '60');
  await user.status('Succeeded');
  await user.sees('transfer.reversed', user.card('Timeline'));
  assert.equal(await user.page.evaluate(() => window.neverReloaded), true);
  await user.goTo('Overview');
  await user.page.locator('.feed li:first-child', { hasText: 'refund.updated' }).waitFor();

  const second = { Transfer: (await api.spentPayout()).transferId };
  await user.goTo('Reversals');
  await user.act('New reversal', second);
  await user.act('Cancel reversal');
  await user.status('Canceled');
  await user.goTo('Reversals');
  await user.act('New reversal', second);
  await user.goTo('Settings');
  await user.act('Advance', { By: '45' });
  await user.page.goBack();
  await user.status('Failed');
});

test('a form keeps its key across a double click and a retry, and takes a new one after an answer', async (t) => {
  const api = await earmark.tenant();
  const [wallet, user, keys] = [await api.wallet({}, '10'), await signedIn(t, api), []];
  let loseAnswer = false;
  await user.page.route('**/graphql', async (route) => {
    const key = route.request().postDataJSON().variables?.input?.idempotencyKey;
    if (!key) return route.continue();
    keys.push(key);
    const response = await route.fetch();
    await (loseAnswer ? route.abort() : route.fulfill({ response }));
    loseAnswer = false;
  });
  await user.search(wallet.id);

  await user.press('Debit');
  await user.fill({ Amount: '11' });
  await user.send();
  await user.dialog.locator('#field-amount[aria-invalid]:focus + [role=alert]', { hasText: '10.00' }).waitFor();
  await user.fill({ Amount: '1' });
  await user.dialog.locator('form').evaluate((form) => [form.requestSubmit(), form.requestSubmit()]);
  await user.figure('USD', 'Available', '9.00');

  for (const [retried, outcome] of [
    ['2', 'The wallet is credited.'],
    ['3', 'Your first attempt went through'],
  ]) {
    loseAnswer = true;
    await user.press('Credit');
    await user.fill({ Amount: '2' });
    await user.send();
    await user.sees('It is not known whether this went through.');
    await user.fill({ Amount: retried });
    await user.send();
    await user.sees(outcome);
  }
  assert.equal(await balanceOf(api, wallet), '13.00');
  assert.deepEqual(
    keys.map((key) => keys.indexOf(key)),
    [0, 1, 2, 2, 4, 4],
  );
});

test('text stays text, and amounts stay exact', async (t) => {
  const [api, markup] = [await earmark.tenant(), '<img src=x onerror=alert(1)><b>bold</b>'];
  const wallet = await api.wallet({ name: markup, metadata: { [markup]: markup } });
  const user = await signedIn(t, api);
  await user.search(` ${wallet.id.toUpperCase()} `);
  await user.act('Credit', { Amount: '12345678901234567890123456.78', Description: markup });
  await user.figure('USD', 'Available', '12,345,678,901,234,567,890,123,456.78');
  await user.sees(markup, user.card('USD statement'));
  assert.equal(await user.page.locator('h1').textContent(), markup);
  assert.equal(await user.page.locator('main img, main b').count(), 0);
});

test('each role is offered what it may do, and a revoked key is signed out', async (t) => {
  const api = await earmark.tenant();
  const partner = await api.mutate('createPartner', { name: 'Reseller', currency: 'USD' });
  const customer = await api.wallet({ partnerId: partner.id, name: 'Clinic' }, '5');
  const offered = {
    READ_ONLY: [],
    PARTNER: ['New customer', 'Fund'],
    OPERATOR: [
      'Credit master wallet',
      'Pause',
      'New customer',
      'Fund',
      'Credit',
      'Debit',
      'Reserve',
      'Suspend',
      'Close',
    ],
  };
  for (const [role, expected] of Object.entries(offered)) {
    const key = await api.mutate('createApiKey', {
      name: role,
      role,
      partnerId: role === 'PARTNER' ? partner.id : null,
    });
    const [user, buttons] = [await signedIn(t, { key: key.secret }), []];
    for (const [path, text] of [
      [partner.id, 'Clinic'],
      [customer.id, 'USD statement'],
      ['settings', 'Sandbox clock'],
      ['', 'Outstanding'],
    ]) {
      await user.page.goto(`${server.origin}/#/${path}`);
      await user.sees(text);
      await user.page.waitForFunction(() => !document.body.textContent.includes('Loading…'));
      buttons.push(...(await user.page.locator('main button').allInnerTexts()));
      assert.equal(await user.page.getByRole('alert').count(), 0);
    }
    assert.deepEqual(buttons, expected, role);
    await api.mutate('revokeApiKey', { apiKeyId: key.id });
    await user.sees('It is kept for this tab only.');
  }
});

test('it says when the connection is lost and catches up, also where WebSockets are dropped', async (t) => {
  for (const prepare of [undefined, (page) => page.routeWebSocket(/graphql/, (socket) => socket.close())]) {
    const [api, port] = [await earmark.tenant(), await freePort()];
    const [wallet, own] = [await api.wallet({}, '1'), await earmark.serve(port)];
    const user = await open(t, `${own.origin}/#key=${api.key}`, {}, prepare);
    await user.search(wallet.id);
    await user.sees(/^Live$/);
    await own.stop();
    await user.sees('The connection is lost.');
    await api.credit(wallet.id, '1');
    await earmark.serve(port);
    await user.figure('USD', 'Available', '2.00');
    await user.sees(/^Live$/);
    await api.credit(wallet.id, '1');
    await user.figure('USD', 'Available', '3.00');
  }
});

test('a quiet ledger does not count as a lost connection', async (t) => {
  const sockets = [];
  const user = await signedIn(t, await earmark.tenant(), {}, (page) =>
    page.on('websocket', (socket) => sockets.push(socket)).clock.install(),
  );
  await user.sees(/^Live$/);
  for (let seconds = 0; seconds < 150; seconds += 15) {
    const answered = sockets[0].waitForEvent('framereceived');
    await user.page.clock.runFor(15_000);
    assert.equal(JSON.parse((await answered).payload).type, 'pong');
  }
  assert.equal(sockets.length, 1);
});

test('settings: the tenant, a key and its secret, an endpoint with its attempts and a redelivery', async (t) => {
  const user = await signedIn(t, await earmark.tenant());
  await user.goTo('Settings');
  await user.act('Edit', { 'Days that a reversal waits': '30', 'Address for reminders': 'ops@example.com' });
  await user.sees('ops@example.com');
  const url = `${server.origin}/no-receiver`;
  for (const [button, fields] of [
    ['New key', { Name: 'Finance' }],
    ['New endpoint', { URL: url, Events: 'asset.*', 'Start after': '0' }],
  ]) {
    await user.press(button);
    await user.fill(fields);
    await user.send();
    assert.match(await user.dialog.locator('.secret').textContent(), /^\w+_\S{30,}$/);
    await user.press('Done');
  }
  await user.act('Revoke', {}, user.page.getByRole('row', { name: 'Finance' }));
  await user.sees('Revoked');
  await user.page.getByRole('link', { name: url }).click();
  await user.page.getByRole('link', { name: 'asset.created' }).click();
  await user.sees('It answered 405', user.card('Attempts'));
  await user.act('Send again');
  await user.card('Attempts').locator('tbody tr').nth(1).waitFor();
});

// With SCREENSHOTS set to a folder, it also saves each screen there.
test('every screen of the sample opens by its address, wide and on a phone', async (t) => {
  const data = await earmark.api.query(`{
    wallet(externalId: "loyalty-member-1042") { id accounts { id lots { nodes { id } } } } seller: wallet(externalId: "camera-shop") { id }
    transfers(status: PENDING, first: 1) { nodes { id } } reservations(first: 1) { nodes { id } }
    reversals(first: 1) { nodes { id refund { id } } } partnerTransfers(first: 1) { nodes { id partner { id } } }
    events(first: 1) { nodes { id } } viewer { apiKey { id } tenant { id } } webhookDeliveries(first: 1) { nodes { id endpoint { id } } }
  }`);
  const ids = JSON.stringify(data).match(/\b[a-z]+_\w{26}\b/g);
  const paths = ['', 'wallets', 'holds', 'reversals', 'partners', ...new Set(ids)];
  const views = {
    wide: { viewport: { width: 1360, height: 900 } },
    narrow: { viewport: { width: 375, height: 760 }, colorScheme: 'dark' },
  };
  for (const [name, view] of Object.entries(views)) {
    const { page } = await signedIn(t, earmark.api, view);
    for (const [index, path] of paths.entries()) {
      await page.goto(`${server.origin}/#/${path}`);
      await page.reload();
      await page.waitForFunction(
        () => document.querySelector('h1') && !/Loading…|Connecting/.test(document.body.textContent),
      );
      assert.doesNotMatch(await page.locator('main').innerText(), /Not found|undefined|NaN|\[object/, path);
      assert.equal(await page.getByRole('alert').count(), 0, path);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), view.viewport.width, path);
      if (process.env.SCREENSHOTS) {
        await page.screenshot({
          path: `${process.env.SCREENSHOTS}/${name}-${index}-${path.split('_')[0]}.png`,
          fullPage: true,
        });
      }
    }
  }
});
