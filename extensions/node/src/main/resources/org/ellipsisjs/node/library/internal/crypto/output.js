'use strict';
// How the functions of `crypto` hand back their results.

const { Buffer } = require('../../node/buffer');
const { findEncoding } = require('../buffer/encodings');
const { validateFunction } = require('../validate');

/** Text in an encoding, and else a Buffer. @param {Uint8Array} bytes @param {string} [encoding] @returns {any} */
function encoded(bytes, encoding) {
  const buffer = Buffer.from(bytes);
  const known = encoding && findEncoding(encoding);
  return known ? buffer.toString(known) : buffer;
}

/** Bad arguments throw at once. A failure of the work goes to the callback. @param {any} error */
const isOfWork = (error) => /^ERR_(OSSL|CRYPTO_OPERATION)/.test(error?.code);

/** Gives the result to a callback, if the last argument is one. @param {AnyFunction} work @param {boolean} required @returns {AnyFunction} */
const withCallback =
  (work, required) =>
  (...args) => {
    if (!required && typeof args.at(-1) !== 'function') return work(...args);
    const callback = args.pop();
    validateFunction(callback, 'callback');
    let outcome;
    try {
      outcome = [null, work(...args)];
    } catch (error) {
      if (!isOfWork(error)) throw error;
      outcome = [error];
    }
    require('binding:loop').immediate(() => callback(...outcome));
  };

/**
 * The form that returns its result, and the form that has a callback.
 * @param {(...args: any[]) => () => any} prepare checks the arguments, and gives the work
 * @returns {[AnyFunction, AnyFunction]}
 */
function bothForms(prepare) {
  /** @param {any[]} args */
  function later(...args) {
    const callback = typeof args.at(-1) === 'function' ? args.pop() : undefined;
    const work = prepare(...args);
    validateFunction(callback, 'callback');
    let outcome;
    try {
      outcome = [null, work()];
    } catch (error) {
      outcome = [error];
    }
    require('binding:loop').immediate(() => callback(...outcome));
  }
  return [(...args) => prepare(...args)(), later];
}

module.exports = { bothForms, encoded, withCallback };
