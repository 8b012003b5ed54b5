'use strict';
// https://jestjs.io/docs/jest-object#jestcreatemockfrommodulemodulename

const { fn } = require('./mock-function');

const SHARED_PROTOTYPES = [null, Object.prototype, Function.prototype];
const FUNCTION_KEYS = ['length', 'name', 'arguments', 'caller'];

/** A copy whose functions do nothing and whose arrays are empty. @param {any} value @param {Map<unknown, unknown>} [copies] @returns {any} */
function automock(value, copies = new Map()) {
  if (Object(value) !== value || value instanceof RegExp) return value;
  if (value instanceof Map || value instanceof Set) return value;
  if (Array.isArray(value)) return [];
  if (copies.has(value)) return copies.get(value);
  const isFunction = typeof value === 'function';
  const copy = isFunction ? Object.defineProperty(fn(), 'name', { value: value.name }) : {};
  copies.set(value, copy);
  const done = new Set(isFunction ? FUNCTION_KEYS : []);
  for (
    let owner = value;
    !SHARED_PROTOTYPES.includes(owner);
    owner = Object.getPrototypeOf(owner)
  ) {
    for (const [key, { get, enumerable }] of Object.entries(
      Object.getOwnPropertyDescriptors(owner),
    )) {
      // A module's own getters are how it exports; those of a class need an instance.
      if (done.has(key) || (get && !(enumerable && owner === value))) continue;
      done.add(key);
      const member = automock(value[key], copies);
      if (key === 'prototype') copy.prototype = member;
      else
        Object.defineProperty(copy, key, {
          value: member,
          enumerable,
          writable: true,
          configurable: true,
        });
    }
  }
  return copy;
}

module.exports = { automock };
