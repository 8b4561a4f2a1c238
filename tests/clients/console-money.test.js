// Money moves only on purpose, and only once.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { open } from './browser.js';
import { dev } from './support.js';

const earmark = await dev();

async function at(t, api, path, options) {
  const user = await open(t, `${api.origin}/#key=${api.key}`, options);
  await user.visit(path);
  return user;
}

/** Mutations meet `fate.now`, and the checks of their outcome are lost too unless it says otherwise. */
async function withUnreliableLink(page) {
  const fate = { now: 'fine', sent: [] };
  await page.route('**/graphql', async (route) => {
    const { query, variables } = route.request().postDataJSON();
    if (query.includes('replayed') && fate.now !== 'fine') return route.abort();
    if (!query.startsWith('mutation')) return route.continue();
    fate.sent.push(variables.input.idempotencyKey);
    if (fate.now === 'lose the request') return route.abort();
    const response = await route.fetch();
    await (fate.now === 'lose the answer' ? route.abort() : route.fulfill({ response }));
  });
  return fate;
}

test('no number of Enters, and no double click, gets past a review', async (t) => {
  const api = await earmark.tenant();
  const { transferId, seller } = await api.spentPayout({ name: 'Platform' }, { name: 'Seller' });
  const [user, before] = [await at(t, api, transferId), await api.sequence()];
  const enter = async (times) => {
    for (let count = 0; count < times; count++) await user.page.keyboard.press('Enter');
  };
  await user.press('Reverse');
  await enter(3);
  await user.sees('This is needed.');
  await user.page.keyboard.type('40');
  await enter(1);
  await user.sees('Seller pays Platform 40.00 USD back.');
  await enter(3);
  await user.press('Back');
  await user.dialog.getByRole('button', { name: 'Review' }).dblclick({ delay: 50 });
  await user.sees('Seller pays Platform 40.00 USD back.');
  assert.equal(await api.sequence(), before);
  await user.dialog.getByRole('button', { name: 'Reverse' }).evaluate((button) => [button.click(), button.click()]);
  await user.status('Succeeded');
  assert.equal(await api.balance(seller), '0.00');
  assert.equal((await api.query('{ reversals { nodes { id } } }')).reversals.nodes.length, 1);
});

test('the review of a reversed withdrawal says that the seller gets money', async (t) => {
  const api = await earmark.tenant();
  const seller = await api.wallet({ name: 'Seller' }, '100');
  const withdrawal = await api.mutate('debitWallet', { walletId: seller.id, asset: 'USD', amount: '60' });
  const user = await at(t, api, withdrawal.id);
  assert.match(
    await user.review('Reverse', { Amount: '60' }),
    /^Seller gets 60.00 USD back from outside the books.*100.00 now 40.00/,
  );
});

test('amounts are read and written as the locale has them, and a doubt is a question', async (t) => {
  const api = await earmark.tenant();
  const wallet = await api.wallet({ name: 'Laden' });
  for (const [locale, typed, doubtful, shown] of [
    ['en-GB', '1,250.00', '1.250', '1,250.00 USD'],
    ['de-DE', '1.250,00', '1,250', '1.250,00 USD'],
  ]) {
    const user = await at(t, api, wallet.id, { locale });
    await user.press('Credit');
    await user.fill({ Amount: typed });
    await user.sees(`Read as ${shown}`);
    for (const [Amount, problem] of [
      ['abc', 'This is not a number.'],
      [doubtful, 'Which do you mean?'],
    ]) {
      await user.fill({ Amount });
      await user.press('Review');
      await user.sees(problem, user.dialog.getByRole('alert'));
    }
    await user.press(shown);
    await user.press('Review');
    await user.sees(`Laden gets ${shown} from outside`);
    await user.confirm();
  }
  assert.equal(await api.balance(wallet), '2500.00');
});

test('a refusal is shown at its field, before anything is sent', async (t) => {
  const api = await earmark.tenant();
  const user = await at(t, api, (await api.wallet({}, '10')).id);
  const link = await withUnreliableLink(user.page);
  await user.press('Debit');
  await user.fill({ Amount: '11' });
  await user.press('Review');
  await user.dialog.locator('#field-amount[aria-invalid]:focus + * [role=alert]', { hasText: '10.00' }).waitFor();
  assert.deepEqual(link.sent, []);
});

for (const loss of ['lose the answer', 'lose the request']) {
  test(`an action outlasts the dialog and a reload until its outcome is known: ${loss}`, async (t) => {
    const api = await earmark.tenant();
    const wallet = await api.wallet({ name: 'Seller' }, '10');
    const user = await at(t, api, wallet.id);
    const link = await withUnreliableLink(user.page);
    link.now = loss;
    await user.move('Credit', { Amount: '2' });
    await user.sees('It is not known whether this went through.');
    await user.page.reload();
    await user.sees('Seller gets 2.00 USD from outside');
    await user.press('Credit');
    await user.sees('First settle the action');
    assert.equal(await user.dialog.count(), 0);
    await user.audit('an unanswered action');
    await user.press('Send again');
    await user.sees('Earmark cannot be reached.');
    link.now = 'fine';
    if (loss === 'lose the request') await user.press('Send again');
    await user.sees('This went through, once.');
    assert.equal(new Set(link.sent).size, 1);
    assert.equal(await api.balance(wallet), '12.00');
    await user.move('Credit', { Amount: '2' });
    assert.equal(await api.balance(wallet), '14.00');
  });
}

test('an action that never arrived can be discarded, once no server can still be at it', async (t) => {
  const api = await earmark.tenant();
  const wallet = await api.wallet({}, '10');
  const user = await at(t, api, wallet.id, { prepare: (page) => page.clock.install() });
  const link = await withUnreliableLink(user.page);
  link.now = 'lose the request';
  await user.move('Debit', { Amount: '2' });
  link.now = 'fine';
  await user.page.waitForResponse((response) => response.request().postData()?.includes('replayed'));
  assert.equal(await user.page.getByRole('button', { name: 'Discard' }).count(), 0);
  await user.page.clock.fastForward('02:01');
  await user.press('Discard');
  await user.move('Debit', { Amount: '3' });
  assert.equal(await api.balance(wallet), '7.00');
});

test('one movement is one row, with what really moved', async (t) => {
  const api = await earmark.tenant();
  const [rider, driver] = [await api.wallet({}, '100'), await api.wallet()];
  const pay = (reference, more) =>
    api.mutate('createTransfer', {
      debitAccountId: rider.account,
      creditAccountId: driver.account,
      amount: '30',
      reference,
      ...more,
    });
  await api.mutate('postTransfer', { transferId: (await pay('ride-1', { pending: true })).id, amount: '23.50' });
  await api.mutate('createReversal', { transferId: (await pay('ride-2')).id, amount: '5' });
  const user = await at(t, api, `payments?holder=${driver.id}`);
  const rows = await user.page.locator('tbody tr').allTextContents();
  assert.equal(rows.length, 3);
  assert.match(rows[0], /ride-2.*5.00 USD$/);
  assert.match(rows[1], /ride-2.*Partly refunded.*30.00 USD$/);
  assert.match(rows[2], /ride-1.*Posted.*23.50 USDof 30.00 held$/);
});

test('a review includes what the change releases, and an overdraft that covers a reversal has one', async (t) => {
  const api = await earmark.tenant();
  const { transferId, seller } = await api.spentPayout({ name: 'Platform' }, { name: 'Seller' });
  await api.mutate('createReversal', { transferId });
  const user = await at(t, api, seller.id);
  assert.match(
    await user.review('Credit', { Amount: '70' }),
    /Seller pays Platform 100.00 USD back.*USD 10.00 now 40.00/,
  );
  await user.page.keyboard.press('Escape');
  await user.press('Edit');
  await user.fill({ Overdraft: '100' });
  await user.send();
  await user.sees('Seller pays Platform 100.00 USD back.', user.dialog);
  assert.equal(await api.balance(seller), '40.00');
  await user.confirm();
  await user.figure('USD', 'Owed', '0.00');
  assert.equal(await api.balance(seller), '-60.00');
});

test("an edit leaves a colleague's change to the other limits standing", async (t) => {
  const api = await earmark.tenant();
  const { id, account } = await api.wallet({ name: 'Seller' });
  async function set(amount) {
    await api.mutate('updateAccount', { accountId: account, spendingLimits: { period: 'DAY', amount } });
    await api.mutate('updateWallet', { walletId: id, policy: { maxActiveReservations: amount } });
  }
  await set(500);
  const user = await at(t, api, id);
  await user.press('Edit');
  await set(5);
  await user.fill({ 'Monthly limit': '900', 'Longest reservation': '1 day' });
  await user.confirm();
  const fields = 'policy { maxActiveReservations maxReservationSeconds } accounts { spendingLimits { amount } }';
  assert.deepEqual((await api.query(`{ wallet(id: "${id}") { ${fields} } }`)).wallet, {
    policy: { maxActiveReservations: 5, maxReservationSeconds: 86_400 },
    accounts: [{ spendingLimits: [{ amount: '5.00' }, { amount: '900.00' }] }],
  });
});

test('a refund that waits shows under newer ones, and a payee is listed with its own share', async (t) => {
  const api = await earmark.tenant();
  const [shop, fees] = [await api.wallet({ name: 'Shop' }), await api.wallet({ name: 'Fees' })];
  const splits = { to: { walletId: fees.id }, amount: 10 };
  const sale = { from: { system: 'ISSUER' }, to: { walletId: shop.id }, asset: 'USD', amount: 200, splits };
  const { id } = await api.mutate('createPayment', sale);
  await api.mutate('debitWallet', { walletId: shop.id, asset: 'USD', amount: 190 });
  const transferId = (await api.query(`{ payment(id: "${id}") { firstLeg { transfer { id } } } }`)).payment.firstLeg
    .transfer.id;
  await api.mutate('createReversal', { transferId, amount: 50 });
  for (let count = 0; count < 52; count++) {
    await api.mutate('cancelReversal', {
      reversalId: (await api.mutate('createReversal', { transferId, amount: 1 })).id,
    });
  }
  const user = await at(t, api, id);
  await user.sees('50.00 USD waits');
  await user.press('Refund');
  await user.fill({ 'Main: take back from Shop': false });
  await user.sees('Up to 10.00 USD');
  await user.page.keyboard.press('Escape');
  await user.visit('payments');
  await user.row(/to Shop.*Refund waits.*200.00/).waitFor();
  await user.visit(`payments?holder=${fees.id}`);
  await user.row(/to Fees.*Posted.*10.00/).waitFor();
});

test('an import keeps its outcome through a visit to another screen', async (t) => {
  const user = await at(t, await earmark.tenant(), 'import');
  const buffer = Buffer.from('external_id,asset,opening_balance\nshop,USD,100.00\n');
  await user.page.locator('[type=file]').setInputFiles({ name: 'wallets.csv', mimeType: 'text/csv', buffer });
  await user.press('Import 1 row');
  await user.goTo('Wallets');
  await user.row('100.00').waitFor();
  await user.goTo('Import');
  await user.sees('The file is imported.');
});
