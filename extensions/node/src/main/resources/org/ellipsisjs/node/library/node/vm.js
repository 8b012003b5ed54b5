'use strict';
// https://nodejs.org/api/vm.html

const binding = require('binding:vm');
const { codedError } = require('../internal/errors');
const { validateInteger, validateObject, validateString } = require('../internal/validate');

/** @typedef {string | { filename?: string, lineOffset?: number, timeout?: number }} Options */

/** @type {WeakMap<object, binding.Realm>} */
const realms = new WeakMap();

/** @param {Options} options */
function settingsOf(options) {
  const settings = typeof options === 'string' ? { filename: options } : options;
  if (settings.timeout !== undefined)
    validateInteger(settings.timeout, 'options.timeout', 1, 2 ** 32 - 1);
  return settings;
}

/** @param {string} code @param {number} [lineOffset] */
const shifted = (code, lineOffset = 0) => '\n'.repeat(Math.max(0, lineOffset)) + code;

/** @param {object} context */
function realmOf(context) {
  if (!isContext(context)) {
    const message = 'The "contextifiedObject" argument must be a vm.Context';
    throw codedError('ERR_INVALID_ARG_TYPE', message, TypeError);
  }
  return realms.get(context);
}

/** @param {object} [sandbox] */
function createContext(sandbox = {}) {
  if (!isContext(sandbox)) realms.set(sandbox, binding.createRealm(sandbox));
  return sandbox;
}

/** @param {object} object */
function isContext(object) {
  if (!Array.isArray(object)) validateObject(object, 'object');
  return realms.has(object);
}

class Script {
  #code;

  /** @param {string} code @param {Options} [options] */
  constructor(code, options = {}) {
    const { filename = 'evalmachine.<anonymous>', lineOffset } = settingsOf(options);
    this.#code = binding.compileScript(shifted(`${code}`, lineOffset), filename);
  }

  /** @param {Options} [options] */
  runInThisContext(options = {}) {
    return binding.runScript(this.#code, undefined, settingsOf(options).timeout);
  }

  /** @param {object} context @param {Options} [options] */
  runInContext(context, options = {}) {
    return binding.runScript(this.#code, realmOf(context), settingsOf(options).timeout);
  }

  /** @param {object} [sandbox] @param {Options} [options] */
  runInNewContext(sandbox, options) {
    return this.runInContext(createContext(sandbox), options);
  }
}

/**
 * @param {string} code
 * @param {string[]} [parameters]
 * @param {Exclude<Options, string> & { parsingContext?: object }} [options]
 */
function compileFunction(code, parameters = [], options = {}) {
  validateString(code, 'code');
  const { filename = '', lineOffset, parsingContext } = options;
  const realm = parsingContext && realmOf(parsingContext);
  return binding.compileFunction(shifted(code, lineOffset), filename, parameters, realm);
}

/** @param {string} code @param {Options} [options] */
const runInThisContext = (code, options) => new Script(code, options).runInThisContext(options);

/** @param {string} code @param {object} context @param {Options} [options] */
const runInContext = (code, context, options) =>
  new Script(code, options).runInContext(context, options);

/** @param {string} code @param {object} [sandbox] @param {Options} [options] */
const runInNewContext = (code, sandbox, options) =>
  new Script(code, options).runInNewContext(sandbox, options);

module.exports = {
  Script,
  compileFunction,
  createContext,
  isContext,
  runInContext,
  runInNewContext,
  runInThisContext,
};
