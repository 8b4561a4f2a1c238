import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { test } from 'node:test';
import { DAY, dev, devWith, eventually, freePort, start, temporaryFolder } from './support.js';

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

// It offers STARTTLS, takes a password with or without it, and refuses one address for good.
const STRICT_SERVER = `
import ssl, sys, threading
from aiosmtpd.controller import Controller
from aiosmtpd.smtp import AuthResult
class Handler:
    async def handle_RCPT(self, server, session, envelope, address, options):
        print("to", address, "from", session.host_name)
        envelope.rcpt_tos.append(address)
        return "550 No such user" if address.startswith("gone") else "250 OK"
    async def handle_DATA(self, server, session, envelope):
        print(envelope.content.decode(), "END MESSAGE")
        return "250 OK"
def login(server, session, *_):
    print("password with TLS:", session.ssl is not None)
    return AuthResult(success=True)
context = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
context.load_cert_chain(sys.argv[2], sys.argv[3])
Controller(Handler(), "127.0.0.1", int(sys.argv[1]), tls_context=context, authenticator=login, auth_require_tls=False).start()
threading.Event().wait()
`;

test('mail goes by STARTTLS, only for what still waits, and shows a partner no stranger', async () => {
  const [port, folder] = [await freePort(), temporaryFolder()];
  const [certificate, key] = ['smtp.crt', 'smtp.key'].map((name) => join(folder, name));
  const request =
    'req -x509 -newkey rsa:2048 -nodes -subj /CN=smtp -addext subjectAltName=IP:127.0.0.1 -addext basicConstraints=CA:FALSE';
  execFileSync('openssl', [...request.split(' '), '-out', certificate, '-keyout', key], { stdio: 'ignore' });
  const settings = ['--smtp-url', `smtp://me:secret@127.0.0.1:${port}`, '--mail-from', 'ledger@example.com'];
  const own = await devWith({ SSL_CERT_FILE: certificate }, ...settings);
  const api = await own.tenant();
  const { id: partnerId } = await api.mutate('createPartner', { name: 'Reseller', currency: 'USD' });
  const wait = async (input) => api.mutate('createReversal', { transferId: (await api.spentPayout(input)).transferId });
  const canceled = await wait({ notificationEmail: 'canceled@example.com' });
  await wait({ notificationEmail: 'gone@example.com' });
  await wait({ notificationEmail: 'customer@bücher.example', partnerId });
  await api.mutate('advanceClock', { seconds: 35 * DAY });
  await own.process.says(/a reminder was not mailed/);
  await api.mutate('cancelReversal', { reversalId: canceled.id });

  const smtp = start('/usr/bin/python3', ['-u', '-c', STRICT_SERVER, port, certificate, key]);
  await own.process.says(/refused for good/);
  await smtp.says(/END MESSAGE/);
  await eventually('nothing is left to send', () => own.count('reminders') === 0);
  assert.deepEqual(smtp.output.match(/^to .*/gm).sort(), [
    'to customer@xn--bcher-kva.example from example.com',
    'to gone@example.com from example.com',
  ]);
  assert.match(smtp.output, /password with TLS: True[^]*Amount: +100.00 USD\s+Deadline/);
  assert.doesNotMatch(smtp.output, /TLS: False|Shortfall/);
});
