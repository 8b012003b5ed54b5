'use strict';
// https://nodejs.org/api/vm.html

const binding = require('binding:vm');
const { codedError, describeType, invalidArgType } = require('../internal/errors');
const {
  validateArray,
  validateBoolean,
  validateInteger,
  validateObject,
  validateOneOf,
  validateString,
} = require('../internal/validate');

/** @typedef {Record<string, any>} Options */

/** @type {WeakMap<object, { realm: binding.Realm, ownJobs: boolean }>} */
const contexts = new WeakMap();

const constants = Object.freeze(
  Object.assign(Object.create(null), {
    USE_MAIN_CONTEXT_DEFAULT_LOADER: Symbol('vm_dynamic_import_main_context_default'),
    DONT_CONTEXTIFY: Symbol('vm_context_no_contextify'),
  }),
);

/** @param {binding.Realm} realm */
const globalOf = (realm) => binding.compileFunction('return this', '', [], realm)();

/** A string stands for the file's name. @param {string | Options | undefined} options @returns {Options} */
const named = (options) => (typeof options === 'string' ? { filename: options } : { ...options });

/** Checks the options that say where code is from, and returns what puts it there. @param {Options} options */
function marginOf(options) {
  const { filename = '', lineOffset = 0, columnOffset = 0, cachedData } = options;
  const { produceCachedData = false } = options;
  validateString(filename, 'options.filename');
  validateInteger(lineOffset, 'options.lineOffset', -(2 ** 31), 2 ** 31 - 1);
  validateInteger(columnOffset, 'options.columnOffset', -(2 ** 31), 2 ** 31 - 1);
  if (cachedData !== undefined && !ArrayBuffer.isView(cachedData))
    throw invalidArgType('options.cachedData', ['Buffer', 'TypedArray', 'DataView'], cachedData);
  validateBoolean(produceCachedData, 'options.produceCachedData');
  return '\n'.repeat(Math.max(0, lineOffset)) + ' '.repeat(Math.max(0, columnOffset));
}

/** There is no cache of code, and the program is told so. @param {Options} options */
const cacheOutcome = (options) => ({
  ...(options.cachedData && { cachedDataRejected: true }),
  ...(options.produceCachedData && { cachedDataProduced: false }),
});

/** @param {object} context */
function contextOf(context) {
  if (isContext(context)) return contexts.get(context);
  const message = `The "contextifiedObject" argument must be an vm.Context. Received ${describeType(context)}`;
  throw codedError('ERR_INVALID_ARG_TYPE', message, TypeError);
}

/** Takes from a realm the ways to compile WebAssembly. @param {any} global */
function refuseWasm({ WebAssembly: wasm }) {
  if (!wasm) return;
  const { Module, instantiate } = wasm;
  const refuse = () => {
    throw new wasm.CompileError('Wasm code generation disallowed by embedder');
  };
  wasm.Module = Module.prototype.constructor = new Proxy(Module, { construct: refuse });
  wasm.compile = async () => refuse();
  wasm.instantiate = async (/** @type {unknown} */ source, /** @type {unknown} */ imports) =>
    source instanceof Module ? instantiate(source, imports) : refuse();
}

/** @param {object} sandbox @param {Options} options @param {(name: string) => string} keyOf the name of an option among them */
function contextify(sandbox, options, keyOf) {
  const isPlain = sandbox === constants.DONT_CONTEXTIFY;
  if (!isPlain && isContext(sandbox)) return sandbox;
  validateObject(options, 'options');
  for (const key of ['name', 'origin'].map(keyOf)) {
    if (options[key] !== undefined) validateString(options[key], `options.${key}`);
  }
  const key = keyOf('codeGeneration');
  const { [key]: generation = {}, microtaskMode } = options;
  validateObject(generation, `options.${key}`);
  const { strings = true, wasm = true } = generation;
  validateBoolean(strings, `options.${key}.strings`);
  validateBoolean(wasm, `options.${key}.wasm`);
  validateOneOf(microtaskMode, 'options.microtaskMode', ['afterEvaluate', undefined]);
  const realm = binding.createRealm(isPlain ? undefined : sandbox, !strings);
  if (!wasm) refuseWasm(globalOf(realm));
  const context = isPlain ? globalOf(realm) : sandbox;
  contexts.set(context, { realm, ownJobs: microtaskMode !== undefined });
  return context;
}

/** @param {object} [sandbox] @param {Options} [options] */
function createContext(sandbox = {}, options = {}) {
  return contextify(sandbox, options, (name) => name);
}

/** @param {object} object */
function isContext(object) {
  if (!Array.isArray(object)) validateObject(object, 'object');
  return contexts.has(object);
}

/** @param {binding.Code} code @param {ReturnType<typeof contextOf>} context @param {Options} options */
function run(code, context, options) {
  validateObject(options, 'options');
  const { timeout, displayErrors = true, breakOnSigint = false } = options;
  if (timeout !== undefined) validateInteger(timeout, 'options.timeout', 1, 2 ** 32 - 1);
  validateBoolean(displayErrors, 'options.displayErrors');
  validateBoolean(breakOnSigint, 'options.breakOnSigint');
  try {
    return binding.runScript(code, context?.realm, timeout, breakOnSigint, context?.ownJobs);
  } finally {
    if (breakOnSigint)
      require('../internal/process/signals').restore(require('./process'), 'SIGINT');
  }
}

class Script {
  #code;
  #text;

  /** @param {string} code @param {string | Options} [given] */
  constructor(code, given = {}) {
    this.#text = `${code}`;
    if (typeof given !== 'string') validateObject(given, 'options');
    const options = typeof given === 'string' ? named(given) : given;
    const { filename = 'evalmachine.<anonymous>' } = options;
    this.#code = binding.compileScript(marginOf(options) + this.#text, filename);
    Object.assign(this, cacheOutcome(options));
  }

  get sourceMapURL() {
    return [...this.#text.matchAll(/\/\/[#@] sourceMappingURL=([^\s'"]+)[ \t]*$/gm)].at(-1)?.[1];
  }

  createCachedData() {
    return require('./buffer').Buffer.alloc(0);
  }

  /** @param {Options} [options] */
  runInThisContext(options = {}) {
    return run(this.#code, undefined, options);
  }

  /** @param {object} context @param {Options} [options] */
  runInContext(context, options = {}) {
    validateObject(Array.isArray(context) ? {} : context, 'contextifiedObject');
    return run(this.#code, contextOf(context), options);
  }

  /** @param {object} [sandbox] @param {Options} [options] */
  runInNewContext(sandbox = {}, options = {}) {
    const keyOf = (/** @type {string} */ name) => `context${name[0].toUpperCase()}${name.slice(1)}`;
    return this.runInContext(contextify(sandbox, options, keyOf), options);
  }
}

/** @param {string} code @param {string[]} [parameters] @param {Options} [options] */
function compileFunction(code, parameters = [], options = {}) {
  validateString(code, 'code');
  validateArray(parameters, 'params');
  for (const [i, name] of parameters.entries()) validateString(name, `params[${i}]`);
  validateObject(options, 'options');
  const text = marginOf(options) + code;
  const { filename = '', parsingContext, contextExtensions: scopes = [] } = options;
  if (parsingContext !== undefined && !contexts.has(parsingContext))
    throw invalidArgType('options.parsingContext', 'Context', parsingContext);
  validateArray(scopes, 'options.contextExtensions');
  for (const [i, scope] of scopes.entries())
    validateObject(scope, `options.contextExtensions[${i}]`);
  const realm = contexts.get(parsingContext)?.realm;
  let result = binding.compileFunction(text, filename, parameters, realm);
  if (scopes.length > 0) {
    // The text has just parsed as a body by itself, so it cannot break out of this one.
    const entering = Array.from(scopes, (_, i) => `with (this[${i}]) `).join('');
    const outer = `${entering}return function (${parameters.join(', ')}) {${text}\n}`;
    result = binding.compileFunction(outer, filename, [], realm).call(scopes);
  }
  return Object.assign(result, cacheOutcome(options));
}

/** @param {string} code @param {string | Options} [options] */
const createScript = (code, options) => new Script(code, options);

/** @param {string} code @param {string | Options} [options] */
const runInThisContext = (code, options) =>
  new Script(code, options).runInThisContext(named(options));

/** @param {string} code @param {object} context @param {string | Options} [options] */
const runInContext = (code, context, options) =>
  new Script(code, named(options)).runInContext(context, named(options));

/** @param {string} code @param {object} [sandbox] @param {string | Options} [options] */
const runInNewContext = (code, sandbox, options) =>
  new Script(code, named(options)).runInNewContext(sandbox, named(options));

module.exports = {
  Script,
  compileFunction,
  constants,
  createContext,
  createScript,
  isContext,
  runInContext,
  runInNewContext,
  runInThisContext,
};
