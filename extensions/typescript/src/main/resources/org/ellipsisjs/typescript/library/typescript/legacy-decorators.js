'use strict';
// What the classes of a project with experimentalDecorators call. The last decorator runs first.

/** @typedef {(AnyFunction | undefined)[]} Decorators */

/** @param {Decorators} decorators @param {unknown} target */
const decorateClass = (decorators, target) =>
  decorators.reduceRight(
    (current, decorator) => (decorator ? decorator(current) : current) || current,
    target,
  );

/**
 * @param {Decorators} decorators
 * @param {object} target
 * @param {PropertyKey} key
 * @param {PropertyDescriptor} [first]
 */
function decorateField(decorators, target, key, first) {
  const descriptor = decorators.reduceRight(
    (current, decorator) => (decorator ? decorator(target, key, current) : current) || current,
    first,
  );
  if (descriptor) Object.defineProperty(target, key, descriptor);
}

/** @param {Decorators} decorators @param {object} target @param {PropertyKey} key */
const decorateMethod = (decorators, target, key) =>
  decorateField(decorators, target, key, Object.getOwnPropertyDescriptor(target, key));

/** @param {number} index @param {AnyFunction} decorator @returns {AnyFunction} */
const ofParameter = (index, decorator) => (target, key) => {
  decorator(target, key, index);
};

/** It does nothing unless a library such as reflect-metadata is loaded. @param {string} key @param {unknown} value */
const metadata = (key, value) => /** @type {any} */ (Reflect).metadata?.(key, value);

/** What stands for a type, whose name may be that of a class, an enum or no value. @param {() => unknown} read */
function constructorOf(read) {
  let value;
  try {
    value = read();
  } catch {
    return Object;
  }
  if (typeof value === 'function') return value;
  // A number in an enum comes with its name, as the value under that number.
  const members =
    typeof value === 'object' && value ? Object.entries(value) : [value].map((each) => ['', each]);
  const kinds = new Set(
    members.filter(([key]) => `${Number(key)}` !== key).map(([, each]) => typeof each),
  );
  if (kinds.size !== 1) return Object;
  return kinds.has('number') ? Number : kinds.has('string') ? String : Object;
}

module.exports = {
  constructorOf,
  decorateClass,
  decorateField,
  decorateMethod,
  metadata,
  ofParameter,
};
