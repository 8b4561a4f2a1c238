// Chromium, and the steps that a person takes in the console.

import assert from 'node:assert/strict';
import { after } from 'node:test';
import { chromium } from 'playwright-core';

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium' });
after(() => browser.close());

/** The test fails on an uncaught error, a breach of the content security policy, or a request to another origin. */
export async function open(t, address, options = {}, prepare = () => {}) {
  const [context, faults] = [await browser.newContext({ locale: 'en-GB', ...options }), []];
  const page = await context.newPage();
  page.on('pageerror', (error) => faults.push(error.stack));
  page.on('console', (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
  page.on(
    'request',
    (request) => new URL(request.url()).origin === new URL(address).origin || faults.push(request.url()),
  );
  t.after(async () => {
    await context.close();
    assert.deepEqual(faults, []);
  });
  await prepare(page);
  await page.goto(address);

  const dialog = page.getByRole('dialog');
  const user = {
    page,
    dialog,
    card: (name) => page.getByRole('region', { name, exact: true }),
    sees: (text, within = page) => within.getByText(text).first().waitFor(),
    status: (text) => page.locator('.title .badge', { hasText: text }).waitFor(),
    press: (name, within = page) => within.getByRole('button', { name, exact: true }).click(),
    goTo: (name) => page.getByRole('navigation', { name: 'Sections' }).getByRole('link', { name }).click(),
    async search(text) {
      await page.getByLabel('Search by id').fill(text);
      await page.keyboard.press('Enter');
    },
    async fill(fields) {
      for (const [label, value] of Object.entries(fields)) {
        const control = dialog.getByLabel(new RegExp(`^${label}`));
        const tag = await control.evaluate((element) => element.type);
        await (tag === 'select-one'
          ? control.selectOption(value)
          : tag === 'checkbox'
            ? control.setChecked(value)
            : control.fill(value));
      }
    },
    send: () => dialog.locator('button.primary, button.danger').click(),
    /** Opens a form, fills it, sends it, and waits for its success. */
    async act(button, fields = {}, within = page) {
      await user.press(button, within);
      await user.fill(fields);
      await user.send();
      await dialog.waitFor({ state: 'detached' });
    },
    /** Waits until a figure of a card reads exactly so. */
    figure: (card, label, amount) =>
      user.card(card).locator('.figures > div', { hasText: label }).getByText(amount, { exact: true }).waitFor(),
  };
  return user;
}
