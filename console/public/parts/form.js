// What a form is, and how what was typed into it becomes calls of the API.

import { findHolders, onlyMatch } from '../lib/search.js';
import { initialOf, read } from './field.js';

/** @import { UserError } from '../../schema.js' */
/** @import { Call, Input } from '../lib/api.js' */
/** @import { Field, Typed } from './field.js' */
/** @typedef {(Field | false | null | undefined | '')[]} Fields those that do not apply are left out */

/**
 * @typedef {object} Form
 * @property {string} title
 * @property {string} verb what its last button says
 * @property {string} done what is said after a success
 * @property {string} [intro]
 * @property {Fields | ((typed: Input) => Fields)} [fields]
 * @property {string} [mutation]
 * @property {Input} [given] the part of the input that is not asked for
 * @property {(values: Input) => Input} [input] the rest of it, if that is not the fields' values
 * @property {(values: Input, changed: Set<string>) => (Call & {prefix?: string})[]} [calls] in place of those three. A
 *   `prefix` leads from the paths of its input to the fields.
 * @property {() => Promise<Form>} [reread] the form on the present data, from which untouched fields take their values
 * @property {boolean} [moves] whether it moves or holds money. It then has a review and an idempotency key.
 * @property {string} [warning] what the review adds
 * @property {string} [opens] the payload's field whose object is shown next
 * @property {string} [secret] the label of the payload's `secret`, which is shown once
 * @property {boolean} [danger]
 */

export class FieldError extends Error {
  /** @param {string | undefined} field @param {string} message */
  constructor(field, message) {
    super(message);
    this.field = field;
  }
}

/** The fields that apply, and what each holds. @param {Form} form @param {Record<string, Typed>} edits
 * @returns {{fields: Field[], typed: Record<string, Typed>}} */
export function stateOf({ fields: offered = [] }, edits) {
  /** @param {Input} typed */
  const given = (typed) => {
    const fields = (Array.isArray(offered) ? offered : offered(typed)).filter((field) => !!field);
    return {
      fields,
      typed: Object.fromEntries(fields.map((field) => [field.name, edits[field.name] ?? initialOf(field)])),
    };
  };
  // The first pass finds the initial values, on which other fields can depend.
  return given({ ...given(edits).typed, ...edits });
}

/** @param {Field} field @param {Typed} typed @returns {Promise<unknown>} */
async function valueOf(field, typed) {
  const { value, problem } = read(field, typed);
  if (problem) throw new FieldError(field.name, problem);
  if (field.kind !== 'holder' || typeof value !== 'string') return value;
  const found = await (field.find ?? findHolders)(value);
  const only = onlyMatch(found);
  if (!only)
    throw new FieldError(
      field.name,
      found.length ? 'Several match. Choose one from the list.' : 'Nothing has this name or id.',
    );
  return only;
}

/** @param {Form} form @param {Record<string, Typed>} edits @returns {Promise<(Call & {prefix?: string})[]>} */
export async function callsOf(form, edits) {
  if (form.reread) {
    const touched = stateOf(form, edits).fields.filter(
      (field) => (edits[field.name] ?? initialOf(field)) !== initialOf(field),
    );
    const changes = Object.fromEntries(touched.map(({ name }) => [name, edits[name] ?? '']));
    return callsOf({ ...(await form.reread()), reread: undefined }, changes);
  }
  const { fields, typed } = stateOf(form, edits);
  /** @type {Input} */
  const values = {};
  for (const field of fields) values[field.name] = await valueOf(field, typed[field.name] ?? '');
  const changed = new Set(fields.filter((field) => typed[field.name] !== initialOf(field)).map(({ name }) => name));
  const { mutation = '', given, input } = form;
  return form.calls?.(values, changed) ?? [{ mutation, input: { ...given, ...(input?.(values) ?? values) } }];
}

/** @param {UserError} refusal @param {Field[]} fields @param {string} [prefix] @returns {FieldError} */
export function placed({ field, message }, fields, prefix = '') {
  const path = `${prefix}${field?.slice(1).join('.')}.`;
  return new FieldError(fields.find(({ name, at = name }) => path.startsWith(`${at}.`))?.name, message);
}
