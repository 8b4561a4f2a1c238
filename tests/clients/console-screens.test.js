// Every screen and dialog of the sample, wide and on a phone, light and dark. SCREENSHOTS names a folder to save them in.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { open } from './browser.js';
import { dev, eventually } from './support.js';

const earmark = await dev('--sample');
const { api } = earmark;
const ATTEMPTS = '{ webhookDeliveries(first: 1) { nodes { attempts { __typename } } } }';
await eventually('an attempt', async () => (await api.query(ATTEMPTS)).webhookDeliveries.nodes[0]?.attempts.length);
const data = await api.query(`{
  member: wallet(externalId: "loyalty-member-1042") { id accounts { id lots(status: ACTIVE, first: 1) { nodes { id } } } }
  shop: wallet(externalId: "pottery-shop") { id accounts { holdbacks(first: 1) { nodes { id } } } }
  debtor: wallet(externalId: "camera-shop") { id }
  refunded: payments(reference: "order-7310") { nodes { id } } held: payments(status: PENDING) { nodes { id } }
  hold: transfers(reference: "deposit-17") { nodes { id } } ride: transfers(reference: "ride-4410", kinds: [PENDING]) { nodes { id } }
  metered: reservations(reference: "charge-88") { nodes { id } } reversalQueue(first: 1) { nodes { id } }
  partnerTransfers(first: 1) { nodes { id partner { id } } } events(first: 1) { nodes { id } } viewer { apiKey { id } }
  webhookDeliveries(first: 1) { nodes { id endpoint { id } } }
}`);
const PATHS = [
  ...[
    '',
    'payments',
    'wallets',
    'wallets?list=ACCOUNTS',
    'holds',
    'holds?list=RESERVATIONS',
    'reversals',
    'partners',
    'events',
  ],
  ...[`reports?holder=${data.shop.id}&from=2020-01-01&to=2099-01-01`, 'import', 'settings', 'search?for=shop'],
  ...JSON.stringify(data).match(/\b[a-z]+_\w{26}\b/g),
];
const [WIDE, PHONE] = [
  { width: 1360, height: 900 },
  { width: 375, height: 760 },
];

for (const [name, viewport, colorScheme] of [
  ['wide-light', WIDE, 'light'],
  ['wide-dark', WIDE, 'dark'],
  ['phone-light', PHONE, 'light'],
  ['phone-dark', PHONE, 'dark'],
]) {
  test(`each opens by its address, fits, and passes axe: ${name}`, async (t) => {
    const { page, dialog, ...user } = await open(t, earmark.link, { viewport, colorScheme });
    const seen = new Set();
    async function check(what, fullPage) {
      if (process.env.SCREENSHOTS) {
        const file = `${name}-${String(seen.size).padStart(2, '0')}-${what.replace(/_.*|\W/g, '')}.png`;
        await page.screenshot({ path: `${process.env.SCREENSHOTS}/${file}`, fullPage });
      }
      seen.add(what);
      assert.doesNotMatch(
        await page.locator('body').innerText(),
        /Not found|undefined|NaN|\[object|\bfalse\b(?!,|\n *\})/,
        what,
      );
      assert.deepEqual(await page.getByRole('alert').allTextContents(), [], what);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), viewport.width, what);
      await user.audit(what);
    }
    for (const path of PATHS) {
      await user.visit(path);
      await page.waitForFunction(() => !document.querySelector('div.daily'));
      await check(path, true);
      const heights = await page.locator('main tbody tr').evaluateAll((rows) => rows.map((row) => row.offsetHeight));
      if (viewport === PHONE)
        assert.ok(
          heights.every((height) => height < 80),
          `${path} has a row of more than two lines`,
        );
      for (const button of await page.locator('.content button:not([aria-disabled], [aria-label^=Download])').all()) {
        const label = `${(await button.textContent()).trim()} on ${path.replace(/[_?].*/, '')}`;
        if (seen.has(label) || /^(Next|Previous)/.test(label) || (label.startsWith('New payment') && path)) continue;
        await button.click();
        await check(label);
        if (label === 'Post on pay') {
          await user.press('Review');
          await user.sees('Afterwards');
          await check('a review');
        }
        await page.keyboard.press('Escape');
        await dialog.waitFor({ state: 'detached' });
      }
    }
    await user.visit('import');
    for (const [what, amount] of [
      ['faults', 'abc'],
      ['totals', '1,250.50'],
    ]) {
      const buffer = Buffer.from(`id;date;from;to;amount;asset\nt1;31.01.2025;(issuer);pottery-shop;${amount};USD\n`);
      await page.locator('[type=file]').setInputFiles({ name: `${what}.csv`, mimeType: 'text/csv', buffer });
      await user.sees(amount);
      if (process.env.SCREENSHOTS) await page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}-99-${what}.png` });
      await user.audit(what);
    }
    await user.visit('');
    await page.getByLabel('Search names').fill('shop');
    await page.getByRole('option').first().waitFor();
    await check('matches');
    await user.press('Sign out');
    await check('signing in');
  });
}
