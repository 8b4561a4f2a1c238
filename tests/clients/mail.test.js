import assert from 'node:assert/strict';
import { test } from 'node:test';
import { DAY, dev, eventually, freePort, start } from './support.js';

const port = await freePort();
const earmark = await dev('--smtp-url', `smtp://127.0.0.1:${port}`, '--mail-from', 'Ledger <ledger@example.com>');

test('reminders wait for the SMTP server, share a mail for each address, and fall back to the tenant', async () => {
  const api = await earmark.tenant();
  await api.mutate('updateTenant', { notificationEmail: 'tenant@example.com' });
  const reversals = [];
  for (const notificationEmail of ['shop@example.com', ' shop@example.com ', undefined]) {
    reversals.push(
      (await api.mutate('createReversal', { transferId: (await api.spentPayout({ notificationEmail })).transferId }))
        .id,
    );
  }
  await api.mutate('advanceClock', { seconds: 35 * DAY });
  await earmark.process.says(/a reminder was not mailed/);

  // Debian's own Python, which is the one that has its aiosmtpd.
  const smtp = start('/usr/bin/python3', ['-u', '-m', 'aiosmtpd', '-n', '-l', `127.0.0.1:${port}`]);
  const mails = () => smtp.output.split('END MESSAGE').slice(0, -1);
  await eventually('both mails arrive', () => mails().length >= 2);
  const [shared, single] = ['shop', 'tenant'].map((name) =>
    mails().find((mail) => mail.includes(`To: ${name}@example.com`)),
  );
  assert.deepEqual(shared.match(/trr_\w+/g), reversals.slice(0, 2));
  assert.deepEqual(single.match(/trr_\w+/g), reversals.slice(2));
  assert.match(shared, /^Subject: 2 pending reversals/m);
  assert.match(single, /^From: Ledger <ledger@example.com>/m);
  const { expiresAt } = (await api.query('query($id: ID!) { reversal(id: $id) { expiresAt } }', { id: reversals[2] }))
    .reversal;
  assert.match(single, new RegExp(`Amount: +100.00 USD\\s+Shortfall: +60.00 USD\\s+Deadline: +${expiresAt}`));
  assert.equal(mails().length, 2);
});

test('without SMTP settings the worker says so once, and the event still happens', async () => {
  const plain = await dev();
  const api = await plain.tenant();
  await api.mutate('createReversal', {
    transferId: (await api.spentPayout({ notificationEmail: 'shop@example.com' })).transferId,
  });
  await api.mutate('advanceClock', { seconds: 35 * DAY });
  await eventually(
    'the event',
    async () => (await api.query('{ events(types: ["transfer.reversal.expiring"]) { nodes { id } } }')).events.nodes[0],
  );
  assert.equal(plain.process.output.match(/reminders are not mailed/g).length, 1);
});
