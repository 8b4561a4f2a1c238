// Signing in, the flows, lists, roles, and staying current.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { open } from './browser.js';
import { dev, eventually, freePort } from './support.js';

const earmark = await dev();
const server = await earmark.serve();
const signedIn = (t, api, options) => open(t, `${server.origin}/#key=${api.key}`, options);
const SIGN_IN = 'It is kept until you close the last tab.';

test('a key leaves the address, opens new tabs too, and signs out of them all', async (t) => {
  const user = await open(t, earmark.link);
  assert.equal(user.page.url(), `${earmark.api.origin}/#/`);
  const other = await user.page.context().newPage();
  await other.goto(`${earmark.api.origin}/#/reversals`);
  await user.sees('No reversal here', other);
  await user.press('Sign out');
  await user.sees(SIGN_IN, other);
  assert.equal(await other.evaluate(() => sessionStorage.length + localStorage.length), 0);
  await other.getByLabel('API key').fill('wrong');
  await other.keyboard.press('Enter');
  await other.getByRole('alert').waitFor();
  await other.getByLabel('API key').fill(` ${earmark.api.key} `);
  await other.keyboard.press('Enter');
  await user.sees('No reversal here', other);
});

test('holds, as payments and as transfers: post in part, void, and release a holdback', async (t) => {
  const api = await earmark.tenant();
  const [rider, driver] = [
    await api.wallet({ externalId: 'rider' }, '100'),
    await api.wallet({ externalId: 'driver' }),
  ];
  await api.mutate('updateAccount', { accountId: driver.account, holdbackPlan: { percent: 10, days: 7 } });
  const user = await signedIn(t, api);
  for (const [action, fields, status] of [
    ['Post', { Amount: '23.50' }, 'Posted'],
    ['Void', {}, 'Voided'],
  ]) {
    await user.goTo('Holds');
    assert.match(
      await user.review('New hold', { From: 'rider', To: 'driver', Amount: '30', 'Expires after': '36 h' }),
      /30.00 USD of rider is held for driver.*1 day 12 hours/,
    );
    await user.confirm();
    await user.sees('in 1 day');
    await user.move(action, fields);
    await user.status(status);
    await user.visit(
      (
        await api.mutate('createTransfer', {
          debitAccountId: rider.account,
          creditAccountId: driver.account,
          amount: '30',
          pending: true,
        })
      ).id,
    );
    await user.status('Held');
    await user.move(action, fields);
    await user.status(status);
  }
  await user.find('driver');
  await user.figure('USD', 'Held back', '4.70');
  await user.move('Release', {}, user.row('2.35', user.card('USD held back')).first());
  await user.figure('USD', 'Available', '44.65');
});

test('reservations and lots, from an empty tenant', async (t) => {
  const user = await signedIn(t, await earmark.tenant([]));
  await user.sees('There is no asset yet');
  await user.goTo('Settings');
  await user.act('New asset', { Code: 'points', Decimals: '0', 'Track lots': true });
  await user.sees('Tracked');
  await user.goTo('Wallets');
  await user.act('New wallet', { Name: 'Member', 'External id': 'member' });
  await user.move('Credit', { Amount: '1500', Expires: 'in 90 days', Description: 'Bonus' });
  await user.figure('POINTS', 'Available', '1,500');
  await user.follow('Bonus', user.card('POINTS lots'));
  await user.move('Extend', { 'It never expires': true });
  await user.sees('Lot extended');
  await user.follow('Member');
  await user.move('Reserve', { Amount: '400', Reference: 'order-1' });
  await user.move('Extend', { 'New deadline': 'in 2 days' });
  await user.sees('Reservation extended');
  await user.move('Commit', { Amount: '100', 'Keep the rest held, for further commits': true });
  await user.move('Resize', { 'New total': '500' });
  await user.move('Commit', { Amount: '250' });
  await user.status('Committed');
  await user.goTo('Holds');
  await user.move('New reservation', { Wallet: 'member', Amount: '50' });
  await user.move('Release', { Reason: 'Cart abandoned' });
  await user.status('Released');
  await user.follow('Member');
  await user.move('Debit', { Amount: '1,150' });
  await user.sees('Depleted', user.card('POINTS lots'));
  await user.act('Suspend');
  await user.status('Suspended');
  await user.act('Close');
  await user.status('Closed');
});

test('partner transfers', async (t) => {
  const user = await signedIn(t, await earmark.tenant());
  await user.goTo('Partners');
  await user.act('New partner', { Name: 'Reseller' });
  await user.move('Credit master wallet', { Amount: '1000' });
  await user.act('New customer', { Name: 'Clinic' });
  assert.match(await user.review('Fund', { Amount: '250.75' }), /^Reseller pays Clinic 250.75 USD. This is permanent./);
  await user.confirm();
  await user.figure('USD', 'Available', '749.25');
  await user.sees('250.75', user.card('Customers'));
});

test('reversals: one turns from pending to succeeded with no reload, one is canceled, one fails', async (t) => {
  const api = await earmark.tenant();
  const { transferId, seller } = await api.spentPayout();
  const user = await signedIn(t, api);
  const reverse = (id) => user.visit(id).then(() => user.move('Reverse', { Amount: '100' }));
  await reverse(transferId);
  await user.figure('Waiting for funds', 'Covered', '40.00');
  await api.credit(seller.id, '60');
  await user.status('Succeeded');
  await user.sees('Money paid back', user.card('Timeline'));

  const second = (await api.spentPayout()).transferId;
  await reverse(second);
  await user.move('Cancel reversal');
  await user.status('Canceled');
  await reverse(second);
  await user.status('Pending');
  await user.goTo('Settings');
  await user.act('Advance', { By: '45 days' });
  await user.page.goBack();
  await user.status('Failed');
});

test('the queue of reversals has the nearest deadline first', async (t) => {
  const api = await earmark.tenant();
  for (const reversalWindowDays of [20, 45, 3]) {
    await api.mutate('updateTenant', { reversalWindowDays, reversalReminderDays: 1 });
    await api.mutate('createReversal', { transferId: (await api.spentPayout()).transferId });
  }
  const user = await signedIn(t, api);
  await user.visit('reversals');
  assert.deepEqual(await user.page.locator('tbody time').allTextContents(), ['in 2 days', 'in 19 days', 'in 44 days']);
});

test('filters and pages are in the address, and a payment is on one page only', async (t) => {
  const api = await earmark.tenant();
  const seller = await api.wallet({ name: 'Seller' });
  const references = Array.from({ length: 25 }, (_, index) => `order-${index}`);
  for (const reference of references) {
    const splits = Array(6).fill({ to: { system: 'REDEEMED' }, amount: '1' });
    await api.mutate('createPayment', {
      from: { system: 'ISSUER' },
      to: { walletId: seller.id },
      asset: 'USD',
      amount: '10',
      splits,
      reference,
    });
  }
  const [user, listed] = [await signedIn(t, api), []];
  const titles = () => user.page.locator('tbody td:first-child').allTextContents();
  await user.visit('payments');
  await user.fill({ Status: 'Posted' }, user.page);
  for (let page = 0; page < 3; page++) {
    if (page > 0) await user.press('Next');
    await user.row(new RegExp(`^order-${24 - listed.length}\\D`)).waitFor();
    listed.push(...(await titles()));
  }
  assert.deepEqual(listed, references.toReversed());
  const last = await titles();
  await user.follow('order-0');
  await user.sees('Legs');
  await user.page.goBack();
  await user.page.reload();
  await user.settled();
  assert.deepEqual(await titles(), last);
  assert.equal(await user.page.getByLabel('Status', { exact: true }).inputValue(), 'POSTED');
});

test('text stays text, a right-to-left name stays apart, and amounts stay exact', async (t) => {
  const [api, markup] = [await earmark.tenant(), '<img src=x onerror=alert(1)><b>bold</b>'];
  const wallet = await api.wallet({ name: markup, metadata: { [markup]: markup } });
  await api.wallet({ name: '\u202eחנות', externalId: 'hebrew' });
  const user = await signedIn(t, api);
  await user.page.getByLabel('Search names').fill(` ${wallet.id.toUpperCase()} `);
  await user.page.keyboard.press('Enter');
  await user.move('Credit', { Amount: '12345678901234567890123456.78', Description: markup });
  await user.figure('USD', 'Available', '12,345,678,901,234,567,890,123,456.78');
  await user.sees(markup, user.card('USD activity'));
  assert.equal(await user.page.locator('h1').textContent(), markup);
  assert.equal(await user.page.locator('main img, main b').count(), 0);
  assert.match(await user.review('Pay', { To: 'hebrew', Amount: '5' }), /pays \u2068חנות\u2069 5.00 USD/);
  await user.confirm();
  assert.equal(await user.card('Legs').locator('bdi').last().textContent(), 'חנות');
});

test('each role is offered what it may do, and a revoked key is signed out', async (t) => {
  const api = await earmark.tenant();
  const partner = await api.mutate('createPartner', { name: 'Reseller', currency: 'USD' });
  const customer = await api.wallet({ partnerId: partner.id, name: 'Clinic' }, '5');
  const offered = {
    READ_ONLY: '',
    PARTNER: 'New customer, Fund',
    OPERATOR:
      'Credit master wallet, Rename, Pause, New customer, Fund, Pay, Credit, Debit, Reserve, Edit, Suspend, Close',
  };
  for (const [role, expected] of Object.entries(offered)) {
    const key = await api.mutate('createApiKey', {
      name: role,
      role,
      partnerId: role === 'PARTNER' ? partner.id : null,
    });
    const [user, buttons] = [await signedIn(t, { key: key.secret }), []];
    for (const path of [partner.id, customer.id, 'payments', 'events', 'reversals', 'settings', '']) {
      await user.visit(path);
      buttons.push(...(await user.page.locator('main button').allInnerTexts()));
      assert.deepEqual(await user.page.getByRole('alert').allTextContents(), []);
    }
    assert.equal(buttons.join(', '), expected, role);
    await api.mutate('revokeApiKey', { apiKeyId: key.id });
    await user.sees(SIGN_IN);
  }
});

test('it says when the connection is lost and catches up, also where WebSockets are dropped', async (t) => {
  for (const prepare of [undefined, (page) => page.routeWebSocket(/graphql/, (socket) => socket.close())]) {
    const [api, port] = [await earmark.tenant(), await freePort()];
    const [wallet, own] = [await api.wallet({}, '1'), await earmark.serve(port)];
    const user = await open(t, `${own.origin}/#key=${api.key}`, { prepare });
    await user.visit(wallet.id);
    await user.sees(/^Connected$/);
    await own.stop();
    await user.sees('The connection is lost.');
    await api.credit(wallet.id, '1');
    await earmark.serve(port);
    await user.figure('USD', 'Available', '2.00');
    await user.sees(/^Connected$/);
    await api.credit(wallet.id, '1');
    await user.figure('USD', 'Available', '3.00');
  }
});

test('a quiet ledger stays connected, a busy one sends few messages, and a silent link is offline', async (t) => {
  const [api, messages, link] = [await earmark.tenant(), [], { sockets: 0, isDead: false }];
  const [from, to] = [await api.wallet({}, '500'), await api.wallet()];
  const relay = (socket) => {
    link.sockets++;
    socket.connectToServer().onMessage((message) => link.isDead || (messages.push(message), socket.send(message)));
  };
  const user = await signedIn(t, api, { prepare: (page) => page.routeWebSocket(/graphql/, relay) });
  await user.visit(to.id);
  const sequences = () => messages.filter((message) => message.includes('lastEventSequence'));
  await eventually('four heartbeats', () => sequences().length >= 4);
  assert.equal(link.sockets, 1);

  const transfers = Array.from({ length: 500 }, (_, index) => ({
    idempotencyKey: `${index}`,
    debitAccountId: from.account,
    creditAccountId: to.account,
    amount: 1,
  }));
  await api.query('mutation($input: CreateTransfersInput!) { createTransfers(input: $input) { replayed } }', {
    input: { transfers },
  });
  await user.figure('USD', 'Available', '500.00');
  assert.equal(new Set(sequences()).size, 2);

  link.isDead = true;
  await user.sees(/^Offline$/);
});

test('settings: the tenant, a key and its secret, an endpoint with its attempts and a redelivery', async (t) => {
  const user = await signedIn(t, await earmark.tenant());
  await user.goTo('Settings');
  await user.act('Edit', {
    'Days that a reversal waits': '30',
    'Address for reminders': 'ops@example.com',
    'Longest reservation': '10 days',
  });
  await user.sees('10 days at most');
  await user.sees('ops@example.com');
  const url = `${server.origin}/no-receiver`;
  for (const [button, fields] of [
    ['New key', { Name: 'Finance' }],
    ['New endpoint', { URL: url, Events: 'asset.*', 'Start after sequence': '0' }],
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
  await user.page.getByRole('link', { name: 'Asset created' }).click();
  await user.sees('It answered 405', user.card('Attempts'));
  await user.act('Send again');
  await user.card('Attempts').locator('tbody tr').nth(1).waitFor();
});
