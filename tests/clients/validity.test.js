// The server takes and refuses the requests that graphql-js does, but for the differences that docs/api.md lists.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  Kind,
  MaxIntrospectionDepthRule,
  TokenKind,
  TypeInfo,
  ValidationContext,
  buildSchema,
  executeSync,
  getOperationAST,
  getVariableValues,
  introspectionTypes,
  isEnumType,
  isNonNullType,
  specifiedRules,
  validate,
  valueFromASTUntyped,
} from 'graphql';
import { Parser } from 'graphql/language/parser.js';
import { Dice, anyLiteral, request, string, write } from './documents.js';
import { dev, read } from './support.js';

const FIRST_SEED = Number(process.env.DOCUMENTS_SEED ?? 1);
const RUNS = Number(process.env.DOCUMENTS_RUNS ?? 2000);
const seeds = (count) => Array.from({ length: count }, (_, index) => FIRST_SEED + index);

const api = await (await dev()).tenant();
const { transferId, seller } = await api.spentPayout();
const ids = [transferId, seller.id, seller.account];

// The three spellings that are taken beyond the specification: an enum's value in quotes, an operation's empty `()`, and
// fields of different types under one name where they never meet.
const schema = buildSchema(read('graphql/schema.graphql'));
for (const type of Object.values(schema.getTypeMap()).filter(isEnumType)) {
  const strict = type.parseLiteral.bind(type);
  type.parseLiteral = (node) => strict(node.kind === Kind.STRING ? { ...node, kind: Kind.ENUM } : node);
}
class LenientParser extends Parser {
  parseVariableDefinitions() {
    const [open, close] = [TokenKind.PAREN_L, TokenKind.PAREN_R];
    return this.peek(open) ? this.any(open, this.parseVariableDefinition, close) : [];
  }
}
const isOnlyOfTypes = ({ message }) => /conflicting types/.test(message) && !/are different|differing/.test(message);
/** The limit on a query's cost stands in for this rule. */
const rules = specifiedRules.filter((rule) => rule !== MaxIntrospectionDepthRule);

function parse(query) {
  try {
    return { document: new LenientParser(query).parseDocument() };
  } catch (error) {
    return { fault: error.message };
  }
}

/** What graphql-js makes of a request: its `fault`, or its `document` and `operation`. */
function judge({ query, operationName, variables }) {
  const { document, fault } = parse(query);
  if (fault) return { fault };
  const invalid = validate(schema, document, rules).find((error) => !isOnlyOfTypes(error));
  if (invalid) return { fault: invalid.message };
  const operation = getOperationAST(document, operationName);
  if (!operation) return { fault: 'No operation is chosen.' };
  const { errors, coerced } = getVariableValues(schema, operation.variableDefinitions, variables);
  if (errors) return { fault: errors[0].message };
  // graphql-js finds this one only when it reaches the field.
  const usages = new ValidationContext(schema, document, new TypeInfo(schema)).getRecursiveVariableUsages(operation);
  if (usages.some(({ node, type }) => isNonNullType(type) && coerced[node.name.value] === null)) {
    return { fault: 'A variable is null where null cannot stand.' };
  }
  return { document, operation };
}

/** By GET, a valid mutation gets 405 and is not run. A valid subscription gets 406, and an invalid request 400. */
async function send({ query, operationName = '', variables = {} }, method) {
  const headers = { ...api.headers, accept: 'application/graphql-response+json', 'content-type': 'application/json' };
  const parameters = new URLSearchParams({ query, operationName, variables: JSON.stringify(variables) });
  const response = await (method === 'GET'
    ? fetch(`${api.url}?${parameters}`, { headers })
    : fetch(api.url, { method, headers, body: JSON.stringify({ query, operationName, variables }) }));
  return { status: response.status, ...(await response.json()) };
}

/** Our answer as graphql-js would select it, so with the keys that it should have, in their order. */
function reselect(data, document, { operationName, variables }) {
  const fieldResolver = (source, _arguments, _context, info) => source[info.path.key];
  return executeSync({ schema, document, operationName, variableValues: variables, rootValue: data, fieldResolver });
}

test('generated requests get the verdict of graphql-js, and answers of the shape that it gives', async (t) => {
  const { __schema } = await api.query('{ __schema { types { name fields { name } } } }');
  const served = new Set(__schema.types.flatMap((type) => type.fields?.map((it) => `${type.name}.${it.name}`) ?? []));
  const isServed = (type, field) => !introspectionTypes.includes(type) || served.has(`${type.name}.${field.name}`);
  const [differences, faults, counts] = [[], [], { taken: 0, reselected: 0, pastALimit: 0 }];
  for (const seed of seeds(RUNS)) {
    const sent = request(new Dice(seed), schema, ids, isServed);
    const { fault, document, operation } = judge(sent);
    const { status, data, errors = [] } = await send(sent, 'GET');
    const differs = (how) => differences.push({ seed, how, ours: errors[0]?.message, ...sent });
    if (fault) {
      faults.push(fault);
      if (status !== 400) differs(`taken, though: ${fault}`);
    } else if (status === 400 && /^The limit on (a query's cost|`first`)/.test(errors[0].message)) {
      counts.pastALimit += 1;
    } else if (status !== { query: 200, mutation: 405, subscription: 406 }[operation.operation]) {
      differs(`refused with ${status}`);
    } else if (errors.some((error) => error.extensions?.code !== 'BAD_REQUEST')) {
      differs('failed while it ran');
    } else {
      counts.taken += 1;
      if (errors.length || /__schema|__type\b/.test(sent.query)) continue;
      const expected = reselect(data, document, sent);
      if (expected.errors?.[0].message.startsWith('Abstract type')) continue;
      counts.reselected += 1;
      if (JSON.stringify(expected) !== JSON.stringify({ data })) differs(`answered ${JSON.stringify(data)}`);
    }
  }
  t.diagnostic(JSON.stringify({ ...counts, refused: faults.length, differences: differences.length }));
  assert.deepEqual(differences.sort((one, other) => one.query.length - other.query.length).slice(0, 5), []);
  assert.ok(counts.taken > RUNS / 5 && counts.reselected > RUNS / 20 && counts.pastALimit < RUNS / 20);
  const kinds = [
    ...[
      'are different fields',
      'differing arguments',
      'only one input field',
      'only one argument',
      'only one variable',
    ],
    ...['Syntax Error', 'is never used', 'is not defined by', 'within itself', 'can never be of type', 'Unknown type'],
    ...[
      'used in position',
      'got invalid value',
      'only be used once',
      'one top level field',
      'must not have a selection',
    ],
  ];
  assert.deepEqual(
    kinds.filter((kind) => !faults.some((fault) => fault.includes(kind))),
    [],
    'the generator makes each kind of fault',
  );
});

test('generated literals have the values that graphql-js reads', async () => {
  let compared = 0;
  for (const seed of seeds(Math.ceil(RUNS / 4))) {
    const dice = new Dice(seed);
    const literal = write(dice, dice.oneIn(3) ? anyLiteral(dice) : string(dice));
    const query = `mutation { createWallet(input: { metadata: { sent: [${literal}] } }) { wallet { metadata } } }`;
    const [{ fault, operation }, { status, data }] = [judge({ query, variables: {} }), await send({ query }, 'POST')];
    assert.equal(status, fault ? 400 : 200, `seed ${seed}: ${JSON.stringify(literal)}: ${fault}`);
    if (fault) continue;
    const { metadata } = valueFromASTUntyped(operation.selectionSet.selections[0].arguments[0].value);
    assert.deepEqual(
      data.createWallet.wallet.metadata,
      JSON.parse(JSON.stringify(metadata)),
      `seed ${seed}: ${literal}`,
    );
    compared += 1;
  }
  assert.ok(compared > RUNS / 8);
});
