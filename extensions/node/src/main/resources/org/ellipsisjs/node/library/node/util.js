'use strict';
// https://nodejs.org/api/util.html

const binding = require('binding:inspect');
const { invalidArgType, invalidArgValue, outOfRange } = require('../internal/errors');
const { defineLazily } = require('../internal/lazy');
const {
  callbackify,
  debuglog,
  deprecate,
  inherits,
  promisify,
} = require('../internal/util/functions');
const { inspect } = require('../internal/util/inspect');
const {
  validateBoolean,
  validateFunction,
  validateNumber,
  validateObject,
  validateSignal,
  validateString,
} = require('../internal/validate');

/** @param {unknown[]} values */
function format(...values) {
  return binding.format(...values);
}

/** @param {object} options @param {unknown[]} values */
function formatWithOptions(options, ...values) {
  validateObject(options, 'inspectOptions');
  return binding.formatWithOptions(options, ...values);
}

/** @param {string | string[]} style @param {string} text @param {{ validateStream?: boolean, stream?: any }} [options] */
function styleText(style, text, { validateStream = true, stream } = {}) {
  validateString(text, 'text');
  validateBoolean(validateStream, 'options.validateStream');
  if (
    validateStream &&
    stream !== undefined &&
    !(stream?.on || stream?.getWriter || stream?.getReader)
  )
    throw invalidArgType('stream', ['ReadableStream', 'WritableStream', 'Stream'], stream);
  let styled = text;
  for (const name of [style].flat().reverse()) {
    const codes = inspect.colors[name];
    if (!codes) {
      const names = Object.keys(inspect.colors).map((key) => `'${key}'`);
      throw invalidArgValue('format', name, `must be one of: ${names.join(', ')}`);
    }
    styled = `\x1b[${codes[0]}m${styled}\x1b[${codes[1]}m`;
  }
  return !validateStream || require('../internal/terminal').wantsColors(stream) ? styled : text;
}

/** Removes control sequences, operating system commands and two-character escapes. @param {string} text */
function stripVTControlCharacters(text) {
  validateString(text, 'str');
  return text.replace(
    /(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b\x9c]*(?:\x07|\x1b\\|\x9c)|\x1b[(#)]?[0-9=><A-Za-z]/g,
    '',
  );
}

/** @returns {Map<number, [string, string]>} */
function getSystemErrorMap() {
  const all = Object.entries(require('../internal/system-errors').SYSTEM_ERRORS);
  return new Map(all.map(([code, [number, description]]) => [-number, [code, description]]));
}

/** @param {number} errno */
function getSystemErrorName(errno) {
  validateNumber(errno, 'err');
  if (errno >= 0 || !Number.isSafeInteger(errno))
    throw outOfRange('err', 'a negative integer', errno);
  return getSystemErrorMap().get(errno)?.[0] ?? `Unknown system error ${errno}`;
}

/** @param {any} signal @param {object} resource */
async function aborted(signal, resource) {
  validateSignal(signal ?? null, 'signal');
  if (typeof resource !== 'object') validateFunction(resource, 'resource');
  if (!signal.aborted)
    await new Promise((resolve) => signal.addEventListener('abort', resolve, { once: true }));
}

/** @param {unknown[]} values */
function log(...values) {
  const [, month, day, , time] = new Date().toString().split(' ');
  Reflect.get(require('binding:console').console(), 'log')(
    '%s - %s',
    `${Number(day)} ${month} ${time}`,
    format(...values),
  );
}

/** @type {Record<string, (value: unknown) => boolean>} */
const legacyTests = {
  isArray: Array.isArray,
  isBoolean: (value) => typeof value === 'boolean',
  isBuffer: (value) => require('./buffer').Buffer.isBuffer(value),
  isDate: (value) => binding.kindOf(value) === 'Date',
  isError: (value) => binding.kindOf(value) === 'NativeError' || value instanceof Error,
  isFunction: (value) => typeof value === 'function',
  isNull: (value) => value === null,
  isNullOrUndefined: (value) => value === null || value === undefined,
  isNumber: (value) => typeof value === 'number',
  isObject: (value) => typeof value === 'object' && value !== null,
  isPrimitive: (value) => Object(value) !== value,
  isRegExp: (value) => binding.kindOf(value) === 'RegExp',
  isString: (value) => typeof value === 'string',
  isSymbol: (value) => typeof value === 'symbol',
  isUndefined: (value) => value === undefined,
};

module.exports = defineLazily(
  {
    ...legacyTests,
    /** @param {object} target @param {unknown} source */
    _extend: (target, source) =>
      typeof source === 'object' ? Object.assign(target, source) : target,
    aborted,
    callbackify,
    debug: debuglog,
    debuglog,
    deprecate,
    format,
    formatWithOptions,
    getSystemErrorMap,
    getSystemErrorName,
    inherits,
    inspect,
    log,
    promisify,
    stripVTControlCharacters,
    styleText,
    toUSVString: (/** @type {unknown} */ text) => `${text}`.toWellFormed(),
    /** @param {unknown} a @param {unknown} b */
    isDeepStrictEqual: (a, b) => require('../internal/util/deep-equal').isDeepStrictEqual(a, b),
    parseArgs: (/** @type {object} */ config) =>
      require('../internal/util/parse-args').parseArgs(config),
  },
  {
    MIMEParams: () => require('../internal/util/mime').MIMEParams,
    MIMEType: () => require('../internal/util/mime').MIMEType,
    parseEnv: () => require('../internal/util/parse-env').parseEnv,
    types: () => require('./util/types'),
    TextDecoder: () => require('../web/encoding').TextDecoder,
    TextEncoder: () => require('../web/encoding').TextEncoder,
  },
);
