// What support and finance do all day. Each task starts from a screen that has nothing to do with it.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, test } from 'node:test';
import { HANDS, open } from './browser.js';
import { DAY, dev } from './support.js';

const earmark = await dev();

/** A seller with a holdback plan, who has sold order-7310 for 200.00, less a fee of 10.00. */
async function marketplace() {
  const api = await earmark.tenant();
  const buyer = await api.wallet({ name: 'Zoë Buyer' }, '1500');
  const seller = await api.wallet({ name: 'Café Pottery', externalId: 'seller-17' });
  const fees = await api.wallet({ name: 'Platform fees' });
  await api.mutate('updateAccount', { accountId: seller.account, holdbackPlan: { percent: 10, days: 30 } });
  const sell = (reference, more) =>
    api.mutate('createPayment', {
      from: { walletId: buyer.id },
      to: { walletId: seller.id },
      asset: 'USD',
      amount: '200',
      splits: [{ to: { walletId: fees.id }, percent: '5', description: 'Fee' }],
      reference,
      ...more,
    });
  const withdraw = (amount) => api.mutate('debitWallet', { walletId: seller.id, asset: 'USD', amount });
  return { api, buyer, seller, sell, withdraw, payment: await sell('order-7310') };
}

const nowOf = async (api) => new Date((await api.query('{ viewer { tenant { now } } }')).viewer.tenant.now);

for (const [name, hand] of Object.entries(HANDS)) {
  const start = (t, key) =>
    open(t, `${earmark.api.origin}/#key=${key}`, { hand }).then(async (user) => (await user.visit('partners'), user));

  describe(`by ${name}`, () => {
    test('find a seller by a part of a name, and an order by a part of its number', async (t) => {
      const user = await start(t, (await marketplace()).api.key);
      await user.find('cafe pot', 'Café Pottery');
      await user.figure('USD', 'Available', '171.00');
      await user.find('731', 'order-7310');
      await user.sees('Café Pottery', user.card('Legs'));
    });

    test("see where a seller's money is", async (t) => {
      const { api, buyer, seller, payment, withdraw, sell } = await marketplace();
      await sell('order-7311');
      const hold = { debitAccountId: seller.account, creditAccountId: buyer.account, pending: true };
      await api.mutate('createTransfer', { ...hold, amount: '250', description: 'Deposit' });
      await api.mutate('createReservation', {
        walletId: seller.id,
        asset: 'USD',
        amount: '50.50',
        reference: 'labels',
      });
      await withdraw('41.50');
      await api.mutate('reversePayment', { paymentId: payment.id, description: 'Broken vase' });
      const user = await start(t, api.key);
      await user.find('pottery');
      for (const [label, amount] of Object.entries({
        Held: '300.50',
        'Held back': '38.00',
        Owed: '190.00',
        Available: '−190.00',
      })) {
        await user.figure('USD', label, amount);
      }
      await user.row(/Deposit.*Never.*250.00/, user.card('Holds')).waitFor();
      await user.row(/labels.*50.50/, user.card('Holds')).waitFor();
      await user.row(/order-7311.*\d{4}.*in 29 days.*19.00/, user.card('USD held back')).waitFor();
      await user.row(/Broken vase.*in 44 days.*190.00/, user.card('Owed by it, or to it')).waitFor();
    });

    test("list last Tuesday's payments and transfers", async (t) => {
      const { api, sell, withdraw } = await marketplace();
      const now = await nowOf(api);
      const untilTuesdayNoon = ((2 - now.getUTCDay() + 7) % 7 || 7) * DAY + (12 - now.getUTCHours()) * 3600;
      await api.mutate('advanceClock', { seconds: untilTuesdayNoon });
      await sell('order-tuesday');
      await withdraw('7');
      await api.mutate('advanceClock', { seconds: 2 * DAY });
      await sell('order-thursday');
      const user = await start(t, api.key);
      await user.goTo('Payments');
      await user.sees('order-thursday');
      await user.fill({ Date: 'last tuesday' }, user.page);
      await user.page.keyboard.press('Enter');
      await user.row('order-thursday').waitFor({ state: 'detached' });
      await user.sees(/Read as Tuesday/);
      await user.settled();
      const rows = await user.page.locator('tbody tr').allTextContents();
      assert.equal(rows.length, 2);
      assert.match(rows[0], /Debit.*12:\d\d.*7.00/);
      assert.match(rows[1], /order-tuesday.*Zoë Buyer to Café Pottery.*200.00/);
    });

    test("download last month's statement, and the trial balance", async (t) => {
      const { api, sell, seller } = await marketplace();
      const now = await nowOf(api);
      await sell('order-earlier', { effectiveAt: new Date(Date.UTC(now.getUTCFullYear(), now.getUTCMonth() - 1, 15)) });
      const user = await start(t, api.key);
      const download = async (button) => {
        const [file] = await Promise.all([user.page.waitForEvent('download'), user.press(button)]);
        return readFileSync(await file.path(), 'utf8');
      };
      await user.find('pottery');
      await user.follow('Statement');
      const lines = (await download('Download usd statement')).split('\n').filter((line) => line.includes('order-'));
      assert.equal(lines.length, 1);
      assert.match(lines[0], /order-earlier.*190.00,190.00/);
      await user.goTo('Reports');
      assert.match(await download('Download trial balance'), new RegExp(`${seller.account}.*0.00,0.00,190.00,190.00`));
    });

    test('see who made a refund, and browse the events by actor, type and object', async (t) => {
      const { api, payment, sell } = await marketplace();
      const support = await api.mutate('createApiKey', { name: 'Support desk', role: 'OPERATOR' });
      await api.as(support.secret).mutate('reversePayment', { paymentId: payment.id, amount: '20' });
      await sell('order-7311');
      const user = await start(t, support.secret);
      await user.find('7310');
      await user.row(/Support desk.*Succeeded.*19.00/, user.card('Refunds')).waitFor();
      const shows = (count) =>
        user.page.waitForFunction((count) => document.querySelectorAll('tbody tr').length === count, count);
      await user.goTo('Events');
      await user.fill({ Type: 'Anything about payments' }, user.page);
      await shows(3);
      await user.fill({ About: ['7310', 'order-7310'] }, user.page);
      await shows(2);
      await user.fill({ By: 'Support desk' }, user.page);
      await shows(1);
      await user.row(/Payment refunded.*order-7310.*Support desk/).waitFor();
    });

    test('pay with a fee, refund a part, and see which leg waits', async (t) => {
      const { api, withdraw } = await marketplace();
      const user = await start(t, api.key);
      const paying = await user.review('New payment', {
        From: ['zoe', 'Zoë Buyer'],
        To: ['pott', 'Café Pottery'],
        Amount: '1,250.00',
        'Fee in percent': '2.9',
        'Fixed fee': '0.30',
        'Fee goes to': 'fees',
      });
      assert.match(paying, /Zoë Buyer pays Café Pottery 1,213.45 USD. Zoë Buyer pays Platform fees 36.55 USD./);
      assert.match(paying, /Zoë Buyer USD 50.00 now 1,300.00/);
      await user.confirm();
      await user.status('Posted');
      await withdraw('1263.11');
      const refunding = await user.review('Refund', { Amount: '500' });
      assert.match(
        refunding,
        /Platform fees pays Zoë Buyer 14.62 USD back. Café Pottery will owe Zoë Buyer 485.38 USD./,
      );
      await user.confirm();
      await user.row(/Main.*485.38 USD waits/, user.card('Legs')).waitFor();
      await user.row(/Fee.*Partly refunded.*14.62/, user.card('Legs')).waitFor();
    });

    test("change a wallet's name, policy, overdraft, limits and holdback", async (t) => {
      const { api, seller } = await marketplace();
      const user = await start(t, api.key);
      const stored = () =>
        api.query(
          `query($id: ID) { wallet(id: $id) { name policy { maxActiveReservations maxReservationSeconds maxReservationAmounts { amount } }
            accounts { overdraft spendingLimits { period amount } holdbackPlan { days } } } }`,
          { id: seller.id },
        );
      await user.find('pottery');
      await user.act('Edit', {
        Name: 'Clay & Co',
        'Most reservations at once': '3',
        'Longest reservation': '2 days',
        'Largest reservation in USD': '1,000',
        Overdraft: '50',
        'Daily limit': '75',
        'Holdback in percent': '12.5',
        'Days held back': '14',
      });
      await user.sees('12.5% of each credit, for 14 days');
      const policy = {
        maxActiveReservations: 3,
        maxReservationSeconds: 2 * DAY,
        maxReservationAmounts: [{ amount: '1000.00' }],
      };
      const account = {
        overdraft: '50.00',
        spendingLimits: [{ period: 'DAY', amount: '75.00' }],
        holdbackPlan: { days: 14 },
      };
      assert.deepEqual((await stored()).wallet, { name: 'Clay & Co', policy, accounts: [account] });

      await user.press('Edit');
      await api.mutate('updateWallet', { walletId: seller.id, name: "A colleague's" });
      await user.fill({ Overdraft: '', 'Holdback in percent': '' });
      await user.confirm();
      const accounts = [{ ...account, overdraft: '0.00', holdbackPlan: null }];
      assert.deepEqual((await stored()).wallet, { name: "A colleague's", policy, accounts });
    });

    test('import a file: how it was read, what is wrong in which row, and then the confirmation', async (t) => {
      const { api, seller } = await marketplace();
      const user = await start(t, api.key);
      async function give(text) {
        if (name === 'mouse') {
          return user.page.evaluate((text) => {
            const dataTransfer = new DataTransfer();
            dataTransfer.items.add(new File([text], 'books.csv'));
            document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
          }, text);
        }
        await user.goTo('Import');
        const [chooser] = await Promise.all([
          user.page.waitForEvent('filechooser'),
          user.hand.activate(user.page.getByLabel('Drop a CSV')),
        ]);
        await chooser.setFiles({ name: 'books.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
      }
      const history = (payee) =>
        `id;date;from;to;amount;asset\na;2024-03-01;(issuer);seller-17;1.250;USD\nb;2024-03-02;(issuer);${payee};2;USD\n`;
      await give(history('nobody'));
      await user.row(/Row 3.*to.*No wallet has/).waitFor();
      await user.row(/Row 2.*amount.*can be read in two ways.*Choose above/).waitFor();
      await give(history('seller-17'));
      await user.sees('1 problem.');
      await user.fill({ Amounts: 'Decimal comma: 1.250,00' }, user.page);
      await user.sees('amounts with a decimal comma');
      await user.sees('1,252.00 USD');
      await user.sees('2 transfers to make.');
      await user.audit('a checked file');
      assert.equal(await api.balance(seller), '190.00');
      await user.press('Import 2 rows');
      await user.sees('The file is imported. 2 transfers made.');
      assert.equal(await api.balance(seller), '1442.00');
      await give('External ID,Name\nseller-18,Lamp shop\n');
      await user.press('Import 1 row');
      await user.sees('1 wallet made.');
    });
  });
}
