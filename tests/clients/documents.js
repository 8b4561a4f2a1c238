// Random GraphQL requests, which are mostly valid or one slip away from it. A seed always gives the same request.

import {
  SchemaMetaFieldDef,
  TypeMetaFieldDef,
  TypeNameMetaFieldDef,
  doTypesOverlap,
  getNamedType,
  getNullableType,
  isAbstractType,
  isCompositeType,
  isEnumType,
  isInputObjectType,
  isInputType,
  isListType,
  isNonNullType,
  isRequiredArgument,
} from 'graphql';

export class Dice {
  constructor(seed) {
    this.state = Math.imul(seed, 0x9e3779b1);
  }

  below(count) {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return Math.floor(((Math.imul(this.state ^ (this.state >>> 15), 0x85ebca6b) >>> 0) / 2 ** 32) * count);
  }

  oneIn = (count) => this.below(count) === 0;
  pick = (items) => items[this.below(items.length)];
  times = (least, most, make) => Array.from({ length: least + this.below(most - least + 1) }, make);
}

const words = (text) => text.trim().split(/\s+/);
const ESCAPES = words(String.raw`\" \\ \/ \b \f \n \r \t \u00e9 \uFFFF \u{e9} \u{1F600} \u{0010FFFF} \uD83D\uDE00`);
const BAD_ESCAPES = words(String.raw`\ \x41 \' \u12 \u+0e9 \uD83D \uDE00 \uD83D\u0041 \u{} \u{D800} \u{110000} \u{+e9}
  \u{0000000e9} \uD83D\u{DE00} \u{e9 \u00é9 "`);
const TEXT = ['a', 'Zoë', '😀', ' ', '\t', '#', '{', ']', '$x', '\u0007', '\u2028', '\ufeff'];
const BLOCK = [...TEXT, '\n', '\n', '\r', '\r\n', '\n  ', '\n    ', '\n\t', '  ', '"', '""', '\\', '\\n', '\\"""'];
const IGNORED = [' ', ' ', ' ', ' ', ' ', ' ', ',', '\n', '\r', '\r\n', '\t', '\ufeff', '# a "note" {\n', '#\r'];
const STRAY = words(`{ } ( ) [ ] : = ! $ @ ... .. & | ? ' " """ on query fragment type null true 0 - . é ; "note"`);
const NUMBERS = words('0 7 -3 1.5 1e3 2E-2 1.0e+2 2147483648 -2147483649');
const BAD_NUMBERS = words('01 -01 1. .5 1e 1.e3 +1 - 0x1 1a 1_0 1.5.5 1e3e');
/** Some begin with a keyword, or are one. */
const NAMES = words('a b trueish nullable falsely online query fragment _1');

export function string(dice) {
  if (dice.oneIn(2)) return `"""${dice.times(0, 9, () => dice.pick(BLOCK)).join('')}"""`;
  const piece = () => dice.pick(dice.oneIn(30) ? [...BAD_ESCAPES, '\n', '\r'] : dice.pick([TEXT, ESCAPES]));
  return `"${dice.times(0, 5, piece).join('')}"`;
}

/** The tokens of a value of no particular type. */
export function anyLiteral(dice, depth = 2) {
  const inner = () => anyLiteral(dice, depth - 1);
  const kinds = [
    () => string(dice),
    () => dice.pick(dice.oneIn(4) ? BAD_NUMBERS : NUMBERS),
    () => dice.pick([...NAMES, 'true', 'false', 'null']),
    () => ['[', dice.times(0, 3, inner), ']'],
    () => ['{', dice.times(0, 3, () => [dice.pick(NAMES), ':', inner()]), '}'],
  ];
  return dice.pick(depth > 0 ? kinds : kinds.slice(0, 3))();
}

/** Joins tokens, with nothing between them where that may do. */
export function write(dice, tokens) {
  const gap = (before, token) =>
    dice.oneIn(2) && !(/[\w"]$/.test(before) && /^[\w"]/.test(token)) ? '' : dice.pick(IGNORED);
  return [tokens].flat(Infinity).reduce((text, token) => text + gap(text.slice(-1), token) + token);
}

/** `ids` are those of real objects, and `isServed` says whether the server has a field of introspection. */
export function request(dice, schema, ids, isServed) {
  const writer = new Writer(dice, schema, ids, isServed);
  const count = dice.oneIn(8) ? 2 : 1;
  const operations = dice.times(count, count, (_, index) => writer.operation(index, count));
  const tokens = [operations.map((operation) => operation.tokens), writer.fragments].flat(Infinity);
  if (dice.oneIn(8)) {
    const at = dice.below(tokens.length);
    tokens.splice(at, dice.below(2), ...dice.pick([[], [dice.pick(STRAY)], [dice.pick(tokens)]]));
  }
  const { name, variables } = dice.pick(operations);
  const operationName = writer.slips() ? dice.pick([undefined, 'Other']) : name;
  return { query: write(dice, tokens), operationName, variables };
}

class Writer {
  fragments = [];
  calls = 0;

  constructor(dice, schema, ids, isServed) {
    Object.assign(this, { dice, schema, ids, isServed, types: Object.values(schema.getTypeMap()) });
    this.rarity = dice.pick([Infinity, 300, 60]);
    this.aliases = dice.pick([NAMES, NAMES.slice(0, 2)]);
  }

  /** Whether to do something here that is likely to be wrong. */
  slips = () => this.rarity < Infinity && this.dice.oneIn(this.rarity);
  description = () => (this.dice.oneIn(12) ? [this.string()] : []);
  string = () => (this.slips() ? string(this.dice) : this.dice.pick(['"\\u{1F600} {"', '"""\n a \\""" """']));

  /** Now and then it drops an item, or repeats one. */
  spoil(items) {
    if (items.length && this.slips()) return this.dice.oneIn(2) ? items.slice(1) : [...items, this.dice.pick(items)];
    return items;
  }

  operation(index, count) {
    const { dice } = this;
    const kind = dice.pick(['query', 'query', 'query', 'query', 'mutation', 'mutation', 'subscription']);
    Object.assign(this, { declarations: [], variables: {}, spreadable: [] });
    const root = this.schema.getRootType(kind);
    const set = kind === 'subscription' ? this.subscription(root) : this.set(root, 1 + dice.below(3));
    if (this.slips()) this.variable(this.anyInputType());
    const declared = this.spoil(this.declarations);
    const name = dice.oneIn(3) && (count === 1 || this.slips()) ? undefined : `Op${this.slips() ? 0 : index}`;
    const brackets = declared.length || dice.oneIn(10) ? ['(', declared, ')'] : [];
    const head = [kind, name ?? [], brackets, this.slips() ? this.directive() : []].flat();
    const tokens = [this.description(), head.length === 1 && kind === 'query' && dice.oneIn(2) ? [] : head, set];
    return { name, variables: this.variables, tokens };
  }

  subscription(root) {
    const fields = [...Object.values(root.getFields()), ...(this.slips() ? [TypeNameMetaFieldDef] : [])];
    const field = () => this.field(this.dice.pick(fields), 2, () => []);
    return [
      '{',
      this.dice.times(1, this.dice.oneIn(4) ? 2 : 1, () => (this.dice.oneIn(3) ? ['...', '{', field(), '}'] : field())),
      '}',
    ];
  }

  set(type, depth) {
    const { dice } = this;
    const all = [...Object.values(type.getFields()).filter((it) => this.isServed(type, it)), TypeNameMetaFieldDef];
    if (type === this.schema.getQueryType()) all.push(SchemaMetaFieldDef, TypeMetaFieldDef);
    const shallow = all.filter((field) => depth > 0 || !isCompositeType(getNamedType(field.type)));
    // A few fields of each type are favoured, so that they often meet under one name.
    const favoured = shallow.filter((field) => /^(nodes?|search|accounts?|wallets?|status|id)$/.test(field.name));
    const selection = () => {
      if (dice.oneIn(isAbstractType(type) ? 1 : 4) && depth >= 0) return this.fragment(type, depth - dice.below(2));
      const fields = this.slips() ? Object.values(this.anyComposite().getFields()) : shallow;
      return this.field(dice.pick(favoured.length && dice.oneIn(2) ? favoured : fields), depth);
    };
    return ['{', isAbstractType(type) ? '__typename' : [], dice.times(this.slips() ? 0 : 1, 3, selection), '}'];
  }

  field(field, depth, directives = () => this.directives()) {
    const { dice } = this;
    const type = getNamedType(field.type);
    const given = field.name === 'directives' ? [] : this.fields(field.args, (it, at) => this.literal(it, at));
    const own = given.length && dice.oneIn(2) ? [`call${this.calls++}`, ':'] : [];
    const alias = dice.oneIn(10) ? [dice.pick(this.aliases), ':'] : own;
    const call = [
      alias,
      field.name,
      given.length || (this.slips() && dice.oneIn(5)) ? ['(', this.pairs(given), ')'] : [],
    ];
    const inner = () => {
      if (this.slips()) return isCompositeType(type) ? [] : ['{', '__typename', '}'];
      return isCompositeType(type) ? this.set(type, depth - 1) : [];
    };
    return dice.times(1, dice.oneIn(5) ? 2 : 1, () => [call, directives(), inner()]);
  }

  anyComposite = () => this.dice.pick(this.types.filter((it) => isCompositeType(it) && !it.name.startsWith('__')));
  anyInputType = () => this.dice.pick(this.types.filter((it) => isInputType(it) && !it.name.startsWith('__')));

  fragment(parent, depth) {
    const { dice, schema } = this;
    const fits = (type) => isCompositeType(type) && doTypesOverlap(schema, type, parent);
    const earlier = this.spreadable.filter(({ type }) => fits(type) || this.slips());
    if (earlier.length && dice.oneIn(3)) return ['...', dice.pick(earlier).name, this.directives()];
    if (dice.oneIn(6)) return ['...', this.directives(), this.set(parent, depth - 1)];
    const type = this.slips() ? this.anyComposite() : dice.pick(this.types.filter(fits));
    const condition = ['on', this.slips() ? dice.pick(['Nothing', 'String', 'PreviewInput']) : type.name];
    if (dice.oneIn(2)) return ['...', condition, this.directives(), this.set(type, depth)];
    const at = this.fragments.push([]);
    const name = this.slips() ? dice.pick(['on', 'on1']) : `on${at}`;
    const set = this.slips() ? ['{', '...', name, '}'] : this.set(type, depth);
    const definition = [this.description(), 'fragment', name, condition, this.slips() ? this.directive() : [], set];
    this.fragments[at - 1] = this.spoil([definition]);
    this.spreadable.push({ name, type });
    return this.slips() ? '__typename' : ['...', name, this.directives()];
  }

  directives = () =>
    this.dice.oneIn(8) ? this.dice.times(1, this.dice.oneIn(20) ? 2 : 1, () => this.directive()) : [];

  directive() {
    const name = this.dice.pick(this.slips() ? ['deprecated', 'nothing'] : ['skip', 'include']);
    const given = this.fields(this.schema.getDirective('skip').args, (type) => this.literal(type));
    return ['@', name, given.length ? ['(', this.pairs(given), ')'] : []];
  }

  /** Names and values, for arguments or for the fields of an input. */
  fields(definitions, value) {
    const chosen = definitions.filter((it) => isRequiredArgument(it) || this.dice.oneIn(definitions.length + 2));
    const again = chosen.filter(() => this.slips());
    const given = [...this.spoil(chosen), ...again].map((it) => [it.name, value(it.type, it)]);
    return this.slips() ? [...given, ['unknown', value(this.anyInputType())]] : given;
  }

  pairs = (fields) => fields.map(([name, value]) => [name, ':', value]);

  literal(expected, place, isConstant = false) {
    const { dice } = this;
    if (place?.name === 'includeDeprecated') return 'true';
    if (isConstant ? this.slips() : dice.oneIn(4)) return this.variable(expected);
    if (this.slips()) return anyLiteral(dice);
    if (!isNonNullType(expected) && dice.oneIn(10)) return 'null';
    const type = getNullableType(expected);
    const inner = (type, place) => this.literal(type, place, isConstant);
    if (isListType(type)) {
      const item = () => inner(type.ofType);
      return dice.oneIn(4) ? this.literal(type.ofType, place, true) : ['[', dice.times(0, 2, item), ']'];
    }
    if (isInputObjectType(type)) return ['{', this.pairs(this.fields(Object.values(type.getFields()), inner)), '}'];
    if (isEnumType(type) && !dice.oneIn(8)) return dice.pick(type.getValues()).name;
    if (type.name === 'JSON') return ['{', 'a', ':', inner(this.schema.getType('Int')), '}'];
    return type.name === 'String' && dice.oneIn(3) ? this.string() : JSON.stringify(this.scalar(type));
  }

  variable(expected) {
    const { dice } = this;
    if (this.declarations.length && this.slips()) return ['$', 'v0'];
    const type = this.slips() ? this.anyInputType() : dice.oneIn(20) ? getNullableType(expected) : expected;
    const at = this.declarations.push([]) - 1;
    let written = dice.oneIn(6) && !isNonNullType(type) ? `${type}!` : `${type}`;
    if (this.slips())
      written = dice.pick([`[${written}]`, written.replace('!]', ']'), 'Nothing', '[Nothing]', 'Asset']);
    const initial = dice.oneIn(4) ? ['=', this.literal(type, undefined, true)] : [];
    const directive = this.slips() ? ['@', 'skip', '(', 'if', ':', 'true', ')'] : [];
    this.declarations[at] = [this.description(), '$', `v${at}`, ':', written.match(/\w+|./g), initial, directive];
    if (written.endsWith('!') ? !this.slips() : !dice.oneIn(3)) this.variables[`v${at}`] = this.json(type);
    return ['$', `v${at}`];
  }

  json(expected) {
    const { dice } = this;
    if (this.slips()) return dice.pick([null, true, 1.5, 2 ** 31, '1', 'text', [], [[]], [null], {}]);
    if (!isNonNullType(expected) && dice.oneIn(10)) return null;
    const type = getNullableType(expected);
    if (isListType(type))
      return dice.oneIn(4) ? this.json(type.ofType) : dice.times(0, 2, () => this.json(type.ofType));
    if (!isInputObjectType(type)) return this.scalar(type);
    return Object.fromEntries(this.fields(Object.values(type.getFields()), (it) => this.json(it)));
  }

  scalar(type) {
    if (isEnumType(type)) return this.dice.pick(type.getValues()).name;
    const values = {
      ID: [...this.ids, 7],
      Int: [0, 1, 2, 3],
      Boolean: [true, false],
      String: ['USD', 'POINTS'],
      DateTime: ['2030-01-15T12:00:00Z'],
    };
    return this.dice.pick(values[type.name] ?? ['1.50', 2]);
  }
}
