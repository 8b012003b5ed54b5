'use strict';
// The functions of `node:util` that wrap other functions.

const { codedError, invalidArgType } = require('../errors');
const { nextTick } = require('../microtasks');
const { validateFunction, validateString } = require('../validate');

const CUSTOM = Symbol.for('nodejs.util.promisify.custom');

/** On a function whose callback gets several results: their names, for `promisify`. */
const RESULT_NAMES = Symbol('customPromisifyArgs');

/** @returns {any} */
const process = () => require('../../node/process');

/** @param {any} original @returns {AnyFunction} */
function promisify(original) {
  validateFunction(original, 'original');
  const custom = original[CUSTOM];
  if (custom) {
    validateFunction(custom, 'util.promisify.custom');
    return Object.defineProperty(custom, CUSTOM, { value: custom, configurable: true });
  }
  /** @type {string[] | undefined} */
  const names = original[RESULT_NAMES];
  /** @this {unknown} @param {unknown[]} args */
  function promisified(...args) {
    return new Promise((resolve, reject) => {
      original.call(
        this,
        ...args,
        (/** @type {unknown} */ error, /** @type {unknown[]} */ ...results) => {
          if (error) reject(error);
          else
            resolve(
              names ? Object.fromEntries(names.map((name, i) => [name, results[i]])) : results[0],
            );
        },
      );
    });
  }
  Object.setPrototypeOf(promisified, Object.getPrototypeOf(original));
  Object.defineProperty(promisified, CUSTOM, { value: promisified, configurable: true });
  return Object.defineProperties(promisified, Object.getOwnPropertyDescriptors(original));
}
promisify.custom = CUSTOM;

/** @param {AnyFunction} original */
function callbackify(original) {
  validateFunction(original, 'original');
  /** @this {unknown} @param {any[]} args */
  function callbackified(...args) {
    const last = args.pop();
    validateFunction(last, 'last argument');
    const callback = last.bind(this);
    original.apply(this, args).then(
      (/** @type {unknown} */ value) => nextTick(callback, null, value),
      (/** @type {unknown} */ reason) => {
        const message = 'Promise was rejected with falsy value';
        nextTick(
          callback,
          reason || Object.assign(codedError('ERR_FALSY_VALUE_REJECTION', message), { reason }),
        );
      },
    );
  }
  return Object.defineProperties(callbackified, {
    ...Object.getOwnPropertyDescriptors(original),
    length: { value: original.length + 1, configurable: true },
    name: { value: `${original.name}Callbackified`, configurable: true },
  });
}

/** @param {AnyFunction} child @param {AnyFunction} parent */
function inherits(child, parent) {
  if (child === undefined || child === null) throw invalidArgType('ctor', 'function', child);
  if (parent === undefined || parent === null)
    throw invalidArgType('superCtor', 'function', parent);
  if (parent.prototype === undefined)
    throw invalidArgType('superCtor.prototype', 'object', undefined);
  Object.defineProperty(child, 'super_', { value: parent, writable: true, configurable: true });
  Object.setPrototypeOf(child.prototype, parent.prototype);
}

const reportedCodes = new Set();

/** @param {AnyFunction} original @param {string} message @param {string} [code] */
function deprecate(original, message, code) {
  if (code !== undefined) validateString(code, 'code');
  let used = false;
  /** @this {unknown} @param {unknown[]} args @returns {unknown} */
  function deprecated(...args) {
    if (!used && !reportedCodes.has(code) && !process().noDeprecation) {
      used = true;
      if (code !== undefined) reportedCodes.add(code);
      process().emitWarning(message, 'DeprecationWarning', code);
    }
    return new.target ? Reflect.construct(original, args, new.target) : original.apply(this, args);
  }
  Object.setPrototypeOf(deprecated, original);
  if (original.prototype) deprecated.prototype = original.prototype;
  return deprecated;
}

/** @param {string} section @param {(log: AnyFunction) => void} [onFirstUse] */
function debuglog(section, onFirstUse) {
  const patterns = (process().env.NODE_DEBUG ?? '').replace(/[^\w*,]/g, '\\$&');
  const wanted = `^(${patterns.replaceAll('*', '.*').replaceAll(',', '|')})$`;
  const enabled = patterns !== '' && new RegExp(wanted, 'i').test(section);
  let announce = onFirstUse;
  /** @param {unknown[]} values */
  function log(...values) {
    const first = announce;
    announce = undefined;
    if (typeof first === 'function') first(log);
    if (!enabled) return;
    const text = require('binding:inspect').format(...values);
    process().stderr.write(`${section.toUpperCase()} ${process().pid}: ${text}\n`);
  }
  log.enabled = enabled;
  return log;
}

module.exports = { RESULT_NAMES, callbackify, debuglog, deprecate, inherits, promisify };
