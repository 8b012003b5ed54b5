'use strict';
// Completes a name or a chain of properties. It runs no getter and no proxy trap.

const { kindOf, namedKeys } = require('binding:inspect');
const { lexicalNames } = require('binding:syntax');
const vm = require('binding:vm');

const NAME = String.raw`[\p{ID_Start}$_][\p{ID_Continue}$]*`;
const CHAIN = new RegExp(
  String.raw`(?<![\p{ID_Continue}$]|(?<!\.\.)\.)((?:${NAME}\??\.)*)(${NAME})?$`,
  'u',
);
const WHOLE_NAME = new RegExp(`^${NAME}$`, 'u');

/** The object and its prototypes, up to the first proxy. @param {unknown} value */
function* owners(value) {
  let owner = value === undefined || value === null ? null : Object(value);
  for (; owner && kindOf(owner) !== 'Proxy'; owner = Object.getPrototypeOf(owner)) yield owner;
}

/** @param {unknown} value @param {string} key */
function dataProperty(value, key) {
  for (const owner of owners(value)) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, key);
    if (descriptor) return descriptor.value;
  }
}

/** @param {string} name */
function variable(name) {
  if (!lexicalNames().includes(name)) return dataProperty(globalThis, name);
  try {
    return vm.runScript(vm.compileScript(name, 'REPL'));
  } catch {
    // Its declaration threw, so it has no value.
    return undefined;
  }
}

/** @param {unknown} value */
const propertyNames = (value) =>
  [...owners(value)].flatMap((owner) =>
    ArrayBuffer.isView(owner) ? namedKeys(owner) : Object.getOwnPropertyNames(owner),
  );

/** The whole names that the last word of the text may be the start of. @param {string} text */
function complete(text) {
  const match = CHAIN.exec(text);
  if (!match) return [];
  const [, chain, start = ''] = match;
  const [first, ...keys] = chain.split(/\??\./).slice(0, -1);
  const names = first
    ? propertyNames(keys.reduce(dataProperty, variable(first)))
    : [...lexicalNames(), ...propertyNames(globalThis)];
  return [...new Set(names)]
    .filter((name) => typeof name === 'string' && name.startsWith(start) && WHOLE_NAME.test(name))
    .sort();
}

module.exports = { complete };
