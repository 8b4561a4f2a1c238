import assert from 'node:assert/strict';
import { once } from 'node:events';
import { test } from 'node:test';
import { buildClientSchema, getIntrospectionQuery, lexicographicSortSchema, printSchema } from 'graphql';
import { auditServer } from 'graphql-http';
import * as sse from 'graphql-sse';
import * as ws from 'graphql-ws';
import WebSocket from 'ws';
import { dev, eventually, freePort, schema, sequences } from './support.js';

const earmark = await dev();
const SUBSCRIPTION = 'subscription($after: String) { events(after: $after) { sequence } }';

test('the graphql-http audit passes: every MUST and SHOULD', async () => {
  const fetchFn = (url, init) => fetch(url, { ...init, headers: { ...init?.headers, ...earmark.api.headers } });
  const results = (await auditServer({ url: earmark.api.url, fetchFn })).filter(({ name }) => !name.startsWith('MAY'));
  assert.ok(results.length > 30);
  assert.deepEqual(
    results.filter(({ status }) => status !== 'ok').map(({ name, reason }) => `${name}: ${reason}`),
    [],
  );
});

test('the standard introspection query gives the committed schema', async () => {
  const everything = {
    specifiedByUrl: true,
    directiveIsRepeatable: true,
    schemaDescription: true,
    inputValueDeprecation: true,
  };
  const printed = (schema) =>
    printSchema(lexicographicSortSchema(schema)).replace(/^[^]*?subscription: Subscription\n}\n\n/, '');
  for (const options of [{}, everything]) {
    assert.equal(printed(buildClientSchema(await earmark.api.query(getIntrospectionQuery(options)))), printed(schema));
  }
});

const CLIENTS = {
  'graphql-ws': (url, headers) =>
    ws.createClient({
      url: url.replace('http', 'ws'),
      webSocketImpl: WebSocket,
      connectionParams: { Authorization: headers.authorization },
      retryAttempts: Infinity,
      shouldRetry: () => true,
    }),
  'graphql-sse': (url, headers) => sse.createClient({ url, headers, retryAttempts: Infinity }),
};

for (const [name, connect] of Object.entries(CLIENTS)) {
  for (const signal of ['SIGKILL', 'SIGTERM']) {
    test(`${name} reconnects in a stream of writes after ${signal}, with no gap and no repeat`, async (t) => {
      const [api, port] = [await earmark.tenant(), await freePort()];
      const [wallet, server] = [await api.wallet(), await earmark.serve(port)];
      const [subscriber, variables, seen] = [connect(`${server.origin}/graphql`, api.headers), { after: '0' }, []];
      let [writing, ending] = [true, undefined];
      t.after(() => {
        writing = false;
        return subscriber.dispose();
      });
      const next = ({ data }) => seen.push((variables.after = data.events.sequence));
      subscriber.subscribe(
        { query: SUBSCRIPTION, variables },
        { next, error: (error) => (ending = error), complete: () => (ending = 'complete') },
      );
      const writer = (async () => {
        while (writing) await api.credit(wallet.id, '1');
      })();

      await eventually('events arrive', () => seen.length > 20);
      await server.stop(signal);
      const atTheStop = await api.sequence();
      await earmark.serve(port);
      await eventually('newer events arrive', () => ending ?? seen.length > atTheStop + 20);
      writing = false;
      await writer;
      const last = await api.sequence();
      await eventually('the last event arrives', () => ending ?? seen.length >= last);
      assert.equal(ending, undefined);
      assert.deepEqual(seen, sequences(1, last));
    });
  }

  test(`${name} runs a query, and is told of a filter that can match nothing`, async (t) => {
    const subscriber = connect(earmark.api.url, earmark.api.headers);
    t.after(() => subscriber.dispose());
    const first = async (query) => (await subscriber.iterate({ query }).next()).value;
    assert.deepEqual((await first('{ viewer { apiKey { role } } }')).data, { viewer: { apiKey: { role: 'ADMIN' } } });
    const refused = await first('subscription { events(types: ["transfer.lost"]) { type } }').catch((errors) => ({
      errors,
    }));
    assert.match(refused.errors[0].message, /"transfer.lost" can match no event/);
  });
}

test("graphql-ws gives up a subscription that is refused, with the manual's settings", async (t) => {
  const subscriber = CLIENTS['graphql-ws'](earmark.api.url, earmark.api.headers);
  t.after(() => subscriber.dispose());
  await assert.rejects(subscriber.iterate({ query: 'subscription { events(after: "x") { type } }' }).next(), (errors) =>
    /`after` must be/.test(errors[0].message),
  );
});

test('an unknown message closes the socket with a frame that ws can read', async () => {
  const socket = new WebSocket(earmark.api.url.replace('http', 'ws'), 'graphql-transport-ws');
  await once(socket, 'open');
  socket.send(JSON.stringify({ type: 'é'.repeat(200) }));
  assert.equal((await once(socket, 'close'))[0], 4400);
});
