// Real processes of the binary, on loopback, for the tests that use other people's clients.

import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { buildSchema } from 'graphql';

export const DAY = 86_400;
export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const read = (path) => readFileSync(join(ROOT, path), 'utf8');
export const schema = buildSchema(read('graphql/schema.graphql'));

export const TARGET = process.env.CARGO_TARGET_DIR ?? join(ROOT, 'target');
const BINARY = join(TARGET, 'debug/earmark');
const environment = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('EARMARK_')));
const [running, folders] = [[], []];

after(async () => {
  for (const process of running.reverse()) await process.stop();
  folders.forEach((folder) => rmSync(folder, { recursive: true }));
});

export async function eventually(what, attempt) {
  for (const started = Date.now(); Date.now() - started < 90_000; await pause(20)) {
    const found = await attempt();
    if (found) return found;
  }
  assert.fail(`this never happened: ${what}`);
}

/** It is stopped when the file's tests end. */
export function start(program, args, variables = {}) {
  const child = spawn(program, args, {
    cwd: ROOT,
    env: { ...environment, ...variables },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const ended = once(child, 'exit');
  const process = {
    output: '',
    says: (pattern) =>
      eventually(pattern, () => {
        assert.equal(child.exitCode, null, process.output);
        return process.output.match(pattern);
      }),
    async stop(signal = 'SIGTERM') {
      child.kill(signal);
      await ended;
    },
  };
  [child.stdout, child.stderr].forEach((stream) => stream.on('data', (text) => (process.output += text)));
  running.push(process);
  return process;
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** `earmark dev`, which is a database, an API and a worker. */
export const dev = (...args) => devWith({}, ...args);

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'earmark-clients-'));
  // Under root, PostgreSQL runs as another user.
  chmodSync(folder, 0o755);
  folders.push(folder);
  return folder;
}

export async function devWith(variables, ...args) {
  const folder = temporaryFolder();
  const process = start(
    BINARY,
    ['dev', '--data-dir', join(folder, 'data'), '--listen', '127.0.0.1:0', ...args],
    variables,
  );
  const [link, origin, key] = await process.says(/(http:\S+)\/#key=(\S+)\n/);
  const database = ['--database-url', readFileSync(join(folder, 'data/database-url'), 'utf8')];
  return {
    process,
    link,
    api: client(origin, key),
    count: (table) => Number(execFileSync('psql', ['-Atc', `SELECT count(*) FROM earmark.${table}`, database[1]])),
    /** A new sandbox, with the assets that are asked for. */
    async tenant(assets = [{ code: 'USD', scale: 2 }]) {
      const made = execFileSync(BINARY, ['tenant', 'create', '--name', 'Test', '--sandbox', '--json', ...database]);
      const api = client(origin, JSON.parse(made).apiKey);
      for (const asset of assets) await api.mutate('createAsset', asset);
      return api;
    },
    /** An API process of its own on the same database. */
    async serve(port = 0) {
      const server = start(BINARY, ['serve', '--listen', `127.0.0.1:${port}`, ...database]);
      return Object.assign(server, { origin: (await server.says(/serving on (http:\S+)\n/))[1] });
    },
  };
}

export function client(origin, key) {
  const api = {
    origin,
    key,
    url: `${origin}/graphql`,
    headers: { authorization: `Bearer ${key}` },
    async query(query, variables) {
      const headers = { ...api.headers, 'content-type': 'application/json' };
      const answer = await (
        await fetch(api.url, { method: 'POST', headers, body: JSON.stringify({ query, variables }) })
      ).json();
      assert.equal(answer.errors, undefined);
      return answer.data;
    },
    /** Gives the id of the payload's object, and its secret if it has one. */
    async mutate(name, input) {
      const { args, type } = schema.getMutationType().getFields()[name];
      const [object, ...others] = Object.keys(type.getFields());
      const key = 'idempotencyKey' in args[0].type.ofType.getFields() ? { idempotencyKey: randomUUID() } : {};
      const fields = `${object} { ${object === 'asset' ? 'code' : 'id'} } ${others.includes('secret') ? 'secret' : ''} userErrors { message }`;
      const query = `mutation($input: ${args[0].type}) { ${name}(input: $input) { ${fields} } }`;
      const payload = (await api.query(query, { input: { ...key, ...input } }))[name];
      assert.deepEqual(payload.userErrors, []);
      return { id: payload[object].id, secret: payload.secret };
    },
    async wallet(input = {}, balance) {
      const { id } = await api.mutate('createWallet', input);
      const account = await api.mutate('createAccount', { walletId: id, asset: 'USD' });
      if (balance) await api.credit(id, balance);
      return { id, account: account.id };
    },
    as: (key) => client(origin, key),
    balance: async ({ account }) =>
      (await api.query('query($id: ID!) { account(id: $id) { balance } }', { id: account })).account.balance,
    credit: (walletId, amount) => api.mutate('creditWallet', { walletId, asset: 'USD', amount }),
    /** A payout of 100.00, of which the seller has 40.00 left. */
    async spentPayout(platformInput = {}, sellerInput = {}) {
      const [platform, seller] = [await api.wallet(platformInput, '100'), await api.wallet(sellerInput)];
      const payout = { debitAccountId: platform.account, creditAccountId: seller.account, amount: '100' };
      const transfer = await api.mutate('createTransfer', payout);
      await api.mutate('debitWallet', { walletId: seller.id, asset: 'USD', amount: '60' });
      return { transferId: transfer.id, seller };
    },
    sequence: async () =>
      Number((await api.query('{ viewer { tenant { lastEventSequence } } }')).viewer.tenant.lastEventSequence),
  };
  return api;
}

/** From `first` to `last`, as the API prints sequences. */
export const sequences = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => String(first + index));
