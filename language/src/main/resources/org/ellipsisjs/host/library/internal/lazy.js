'use strict';

/**
 * Gives an object properties whose values are made on first use, so that a module loads only the
 * files that a program needs.
 * @template {object} T
 * @template {Record<string, () => unknown>} M
 * @param {T} target
 * @param {M} makers
 * @returns {T & { [K in keyof M]: ReturnType<M[K]> }}
 */
function defineLazily(target, makers) {
  for (const key of Object.keys(makers)) {
    /** @param {unknown} value */
    const settle = (value) => {
      Reflect.defineProperty(target, key, { value, writable: true });
      return value;
    };
    Object.defineProperty(target, key, {
      get: () => settle(makers[key]()),
      set: settle,
      enumerable: true,
      configurable: true,
    });
  }
  return /** @type {any} */ (target);
}

module.exports = { defineLazily };
