// Chromium, and the steps that a person takes in the console, with a mouse or with the keyboard alone.

import assert from 'node:assert/strict';
import { after } from 'node:test';
import axe from 'axe-core';
import { chromium } from 'playwright-core';

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium' });
after(() => browser.close());

function mouse() {
  return {
    activate: (control) => control.click(),
    type: (control, text) => control.fill(text),
    select: (control, label) => control.selectOption({ label }),
    check: (control, state) => control.setChecked(state),
    pick: (option) => option.click(),
    reachSearch: (box) => box.click(),
  };
}

function keyboard({ keyboard: keys }) {
  async function pressUntil(key, control, test) {
    await control.waitFor();
    for (let presses = 0; !(await control.evaluate(test)); presses++) {
      assert.ok(presses < 150, `${key} never reaches ${control}`);
      await keys.press(key);
    }
  }
  const reach = async (control) => {
    const isEarlier = await control.evaluate((it) => it.compareDocumentPosition(document.activeElement) === 4);
    await pressUntil(isEarlier ? 'Shift+Tab' : 'Tab', control, (it) => it === document.activeElement);
  };
  const at = (act) => (control, value) => reach(control).then(() => act(value, control));
  return {
    activate: at(() => keys.press('Enter')),
    type: at((text) => keys.press('Control+a').then(() => (text ? keys.type(text) : keys.press('Delete')))),
    select: at((label) => keys.type(label)),
    check: at(async (state, control) => (await control.isChecked()) === state || keys.press('Space')),
    pick: (option) =>
      pressUntil('ArrowDown', option, (it) => it.ariaSelected === 'true').then(() => keys.press('Enter')),
    reachSearch: () => keys.press('/'),
  };
}

export const HANDS = { mouse, keyboard };

/** The test fails on an uncaught error, a breach of the content security policy, or a request to another origin. */
export async function open(t, address, { hand = mouse, prepare, ...options } = {}) {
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
  await prepare?.(page);
  await page.goto(address);
  await page.locator('h1').waitFor();
  return userOf(page, hand(page));
}

function userOf(page, hand) {
  const dialog = page.getByRole('dialog');
  const user = {
    page,
    dialog,
    hand,
    card: (name) => page.getByRole('region', { name, exact: true }),
    row: (text, within = page) => within.locator('tbody tr', { hasText: text }),
    sees: (text, within = page) => within.getByText(text).filter({ visible: true }).first().waitFor(),
    status: (text) => page.locator('.title .badge', { hasText: text }).waitFor(),
    press: (name, within = page) => hand.activate(within.getByRole('button', { name, exact: true })),
    follow: (name, within = page.locator('main')) =>
      hand.activate(within.getByRole('link', { name, exact: true }).first()),
    goTo: (name) => user.follow(name, page.getByRole('navigation', { name: 'Sections' })),
    async visit(path) {
      await page.goto(new URL(`#/${path}`, page.url()).href);
      await user.settled();
    },
    settled: () =>
      page.waitForFunction(
        () => document.querySelector('h1') && !/Loading…|Connecting|Checking…/.test(document.body.textContent),
      ),
    pick: (name) => hand.pick(page.locator('[role=listbox][aria-busy=false]').getByRole('option', { name }).first()),
    /** Types a part, and opens one of the matches that appear. */
    async find(part, name = part) {
      await hand.reachSearch(page.getByLabel('Search names'));
      await page.keyboard.type(part);
      await user.pick(name);
    },
    /** A list of two is a part to type, and the match to pick. */
    async fill(fields, within = dialog) {
      for (const [label, value] of Object.entries(fields)) {
        const control = within.getByLabel(new RegExp(`^\\s*${label}\\s*(\\(optional\\))?\\s*$`));
        const type = await control.evaluate((element) => element.type);
        const [text, match] = [value].flat();
        await hand[{ 'select-one': 'select', checkbox: 'check' }[type] ?? 'type'](control, text);
        if (match) await user.pick(match);
      }
    },
    send: () => hand.activate(dialog.locator('button.primary, button.danger')),
    /** Opens a form that moves money, fills it, and gives what its review says. */
    async review(button, fields = {}, within = page) {
      await user.press(button, within);
      await user.fill(fields);
      await user.press('Review');
      return (await dialog.getByRole('group', { name: 'Review' }).innerText()).replace(/\s+/g, ' ');
    },
    confirm: () => user.send().then(() => dialog.waitFor({ state: 'detached' })),
    move: (...form) => user.review(...form).then(user.confirm),
    /** Opens any other form, fills it, sends it, and waits for its success. */
    async act(button, fields = {}, within = page) {
      await user.press(button, within);
      await user.fill(fields);
      await user.confirm();
    },
    /** Waits until a figure of a card reads exactly so. */
    figure: (card, label, amount) =>
      user
        .card(card)
        .locator('.figures > div', { has: page.getByText(label, { exact: true }) })
        .getByText(amount, { exact: true })
        .waitFor(),
    async audit(what) {
      if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
      const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
      assert.deepEqual(
        violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${what}: ${id}: ${html}`)),
        [],
      );
    },
  };
  return user;
}
