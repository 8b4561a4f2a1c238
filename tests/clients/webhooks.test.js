import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { Webhook } from 'standardwebhooks';
import { DAY, dev, eventually, freePort, sequences } from './support.js';

const earmark = await dev();

async function receive(t, port) {
  const requests = [];
  const server = createServer(async (request, response) => {
    requests.push({ headers: request.headers, body: await text(request) });
    response.writeHead(204).end();
  });
  t.after(() => server.close().closeAllConnections());
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return requests;
}

const verified = (secret, { body, headers }) => new Webhook(secret).verify(body, headers);

test('standardwebhooks verifies each request, with both secrets for 24 hours after a rotation', async (t) => {
  const [api, port] = [await earmark.tenant(), await freePort()];
  const [requests, wallet] = [await receive(t, port), await api.wallet()];
  const endpoint = await api.mutate('createWebhookEndpoint', {
    url: `http://127.0.0.1:${port}/`,
    types: ['transfer.created'],
  });
  const description = 'Grüße 🙂 "quoted"\r\n';
  const deliver = async () => {
    const { id } = await api.mutate('creditWallet', { walletId: wallet.id, asset: 'USD', amount: '5', description });
    return eventually('it is delivered', () => requests.find(({ body }) => JSON.parse(body).objectId === id));
  };

  const first = await deliver();
  const [event] = (
    await api.query(
      '{ events(types: ["transfer.created"]) { nodes { id type timestamp: createdAt sequence objectId data } } }',
    )
  ).events.nodes;
  assert.deepEqual({ id: first.headers['webhook-id'], ...verified(endpoint.secret, first) }, event);
  assert.equal(event.data.description, description);
  assert.throws(
    () => verified(endpoint.secret, { ...first, body: first.body.replace('5.00', '6.00') }),
    /No matching signature/,
  );

  const { secret } = await api.mutate('rotateWebhookSecret', { endpointId: endpoint.id });
  await api.mutate('advanceClock', { seconds: DAY - 600 });
  const during = await deliver();
  assert.deepEqual(verified(secret, during), verified(endpoint.secret, during));

  await api.mutate('advanceClock', { seconds: 600 });
  const later = await deliver();
  assert.equal(verified(secret, later).type, 'transfer.created');
  assert.throws(() => verified(endpoint.secret, later), /No matching signature/);
});

test('a receiver that was down gets every event once it is back', async (t) => {
  const [api, port] = [await earmark.tenant(), await freePort()];
  const { secret } = await api.mutate('createWebhookEndpoint', { url: `http://127.0.0.1:${port}/`, after: '0' });
  await api.mutate('createReversal', { transferId: (await api.spentPayout()).transferId });
  const missed = await api.sequence();
  await eventually('each has failed', async () => {
    const { nodes } = (await api.query('{ webhookDeliveries(first: 100) { nodes { attempts { error } } } }'))
      .webhookDeliveries;
    return nodes.filter(({ attempts }) => attempts[0]?.error).length === missed;
  });

  const requests = await receive(t, port);
  await api.mutate('advanceClock', { seconds: 3600 });
  const got = () => [...new Set(requests.map((request) => verified(secret, request).sequence))].sort((a, b) => a - b);
  await eventually('all arrive', () => got().length === missed + 1);
  assert.deepEqual(got(), sequences(1, missed + 1));
});
