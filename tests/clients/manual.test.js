// The manual's examples, and the example client, against a real server.

import assert from 'node:assert/strict';
import { execFile, spawn } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { promisify } from 'node:util';
import { getOperationAST, parse, validate } from 'graphql';
import { createClient } from 'graphql-sse';
import { dev, eventually, read, ROOT, schema, start, TARGET } from './support.js';

const earmark = await dev('--sample');
const run = promisify(execFile);
const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const blocks = (page) =>
  [...read(page).matchAll(/^```(\w+)\n([^]*?)^```/gm)].map(([, language, text]) => ({ language, text }));
const shortened = (data) => JSON.parse(JSON.stringify(data).replace(/\b([a-z]+_)\w{26}\b/g, '$1…'));

/** Notes the first id under each name of an answer. */
function learn(ids, value) {
  for (const [name, inner] of Object.entries(value instanceof Object ? value : {})) {
    ids[name] = JSON.stringify(inner).match(/"id":"(\w+)"/)?.[1];
    learn(ids, inner);
  }
}

for (const page of PAGES.filter((page) => blocks(page).some(({ language }) => language === 'graphql'))) {
  test(`the examples of ${page} are valid, and answer as it says`, async () => {
    const [api, ids, all] = [await earmark.tenant([]), {}, blocks(page)];
    for (const [index, { language, text }] of all.entries()) {
      if (language !== 'graphql') continue;
      assert.deepEqual(validate(schema, parse(text)), []);
      const { operation, variableDefinitions } = getOperationAST(parse(text));
      const variables = Object.fromEntries(
        variableDefinitions.map(({ variable: { name } }) => [name.value, ids[name.value]]),
      );
      const expected = all[index + 1]?.language === 'json' && JSON.parse(all[index + 1].text);
      // No test sends anything beyond loopback.
      const query = text.replace('https://example.com', api.origin);
      if (operation === 'subscription') {
        const answers = createClient({ url: api.url, headers: api.headers }).iterate({ query });
        assert.equal((await answers.next()).value.data.events.sequence, '1');
        await answers.return();
      } else if (operation === 'query') {
        await eventually(text, async () => {
          const data = await api.query(query, variables);
          learn(ids, data);
          return JSON.stringify(shortened(data)) === JSON.stringify(expected);
        });
      } else {
        const data = await api.query(query, variables);
        for (const payload of Object.values(data).flat()) assert.ok(payload.userErrors, `no userErrors in ${text}`);
        if (expected) assert.deepEqual(shortened(data), expected);
        else assert.doesNotMatch(JSON.stringify(data), /null|"message"/);
        learn(ids, data);
      }
    }
  });
}

test("the README's curl moves money, and the manual's curl sees it", async (t) => {
  const [exports] = await earmark.process.says(/export .*\n/);
  const curl = (page) =>
    exports +
    blocks(page)
      .find(({ text }) => text.startsWith('curl'))
      .text.replace('curl', 'exec curl')
      .replace('http://127.0.0.1:8080', earmark.api.origin);
  const watching = spawn('sh', ['-c', curl('docs/events.md')]);
  t.after(() => watching.kill());
  let seen = '';
  watching.stdout.on('data', (text) => (seen += text));
  await eventually('the stream opens', () => seen);
  const { payment } = JSON.parse((await run('sh', ['-c', curl('README.md')])).stdout).data.createPayment;
  assert.deepEqual(
    payment.legs.map((leg) => leg.amount),
    ['23.98', '1.02'],
  );
  await eventually('its event', () => seen.includes(payment.id));
});

test('the commands of moving in run on the files that it shows', async () => {
  const [api, all, cwd] = [
    await earmark.tenant(),
    blocks('docs/moving-in.md'),
    mkdtempSync(join(tmpdir(), 'earmark-')),
  ];
  const [wallets, transfers] = all.filter(({ language }) => language === 'csv');
  writeFileSync(join(cwd, 'wallets.csv'), wallets.text);
  writeFileSync(join(cwd, 'transfers.csv'), transfers.text);
  const env = { PATH: `${join(TARGET, 'debug')}:${process.env.PATH}`, EARMARK_URL: api.url, EARMARK_KEY: api.key };
  const { stdout } = await run('sh', ['-ec', all.find(({ language }) => language === 'sh').text], { cwd, env });
  rmSync(cwd, { recursive: true });
  assert.match(stdout, /Café Zürich,USD,0.00,1000.00,1250.50,250.50/);
});

test('the manual has every error code, and every event of the sample with its fields', async () => {
  for (const { name, description } of schema.getType('ErrorCode').getValues()) {
    assert.ok(read('docs/api.md').includes(`| \`${name}\` | ${description} |`), name);
  }
  const manual = read('docs/events.md');
  const rows = [...manual.matchAll(/\| `((?:\w+ )+\w+)` \|(?: `([\w ]+)`,)?/g)];
  const listed = rows
    .flatMap(([, fields, more]) => [fields, `${fields} ${more}`])
    .map((fields) => fields.split(' ').sort().join());
  for (let after = '0'; after;) {
    const { events } = await earmark.api.query(
      'query($after: String) { events(after: $after) { nodes { type data } pageInfo { endCursor } } }',
      { after },
    );
    for (const { type, data } of events.nodes)
      assert.ok(manual.includes(`\`${type}\``) && listed.includes(Object.keys(data).sort().join()), type);
    after = events.pageInfo.endCursor;
  }
});

test('its links lead somewhere, and the tests that it names exist', () => {
  for (const page of PAGES) {
    for (const [link, file, heading] of read(page).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)) {
      const target = file ? join(dirname(page), file) : page;
      assert.ok(existsSync(join(ROOT, target)), `${page}: ${link}`);
      if (heading)
        assert.match(read(target), new RegExp(`^#+ ${heading.replaceAll('-', '.')}$`, 'im'), `${page}: ${link}`);
    }
  }
  const named = [...read('docs/guarantees.md').matchAll(/`((?:\w+::)+)(\w+)`/g)];
  assert.ok(named.length > 30);
  for (const [, module, name] of named) {
    const path = `tests/${module.slice(0, -2).replaceAll('::', '/')}`;
    assert.ok(
      read(existsSync(join(ROOT, `${path}.rs`)) ? `${path}.rs` : `${path}/mod.rs`).includes(`fn ${name}(`),
      name,
    );
  }
});

test('the example client reserves, commits and follows the events', async () => {
  const api = await earmark.tenant([]);
  const env = { ...process.env, EARMARK_URL: api.url, EARMARK_KEY: api.key };
  const { stdout } = await run('npx', ['tsx', 'examples/checkout.ts'], { cwd: ROOT, env });
  assert.deepEqual(stdout.replace(/ \d+:/g, '').trim().split('\n'), [
    'event wallet.created',
    'event transfer.created',
    'event reservation.created',
    'event reservation.committed',
    'committed 62.50, released 12.50, available 37.50',
  ]);
});

const RUNNERS = {
  js: [process.execPath, '--input-type=module', '--eval'],
  python: [join(TARGET, 'python/bin/python'), '-c'],
};
for (const [language, [program, ...flags]] of Object.entries(RUNNERS)) {
  test(`the manual's client in ${language} pages through a list and follows the events`, async () => {
    const api = await earmark.tenant([]);
    for (const name of 'abcde') await api.mutate('createWallet', { name });
    const { text } = blocks('docs/clients.md').find((block) => block.language === language);
    const client = start(program, [...flags, text], { EARMARK_URL: api.url, EARMARK_KEY: api.key });
    await client.says(/(event wallet.created\n){5}/);
    assert.deepEqual(client.output.match(/(?<=^wallet ).*/gm), [...'edcba']);
  });
}
