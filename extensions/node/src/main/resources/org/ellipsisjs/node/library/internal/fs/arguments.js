'use strict';
// The arguments and results that the functions of `fs` have in common.

const { encode } = require('binding:bytes');
const files = require('binding:files');
const { encodingOf, findEncoding } = require('../buffer/encodings');
const { invalidArgType, invalidArgValue, outOfRange } = require('../errors');
const { validateInteger, validateObject, validateSignal } = require('../validate');

/** @typedef {string | Uint8Array | { href: string }} PathLike */

/** @type {(value: unknown, offset?: any, length?: number) => NodeBuffer} */
const toBuffer = (value, offset, length) =>
  require('../../node/buffer').Buffer.from(value, offset, length);

/** @param {any} value @returns {string} */
function toPath(value, name = 'path') {
  let path = value;
  if (value instanceof Uint8Array) path = files.decodeName(value);
  else if (value?.href && value.protocol) path = require('../../node/url').fileURLToPath(value);
  if (typeof path !== 'string') throw invalidArgType(name, ['string', 'Buffer', 'URL'], value);
  if (path.includes('\0'))
    throw invalidArgValue(name, path, 'must be a string, Uint8Array, or URL without null bytes');
  return path;
}

/** A string stands for the encoding. @param {any} given @returns {Record<string, any>} */
function toOptions(given) {
  if (given === undefined || given === null || typeof given === 'function') return {};
  if (typeof given !== 'string' && typeof given !== 'object')
    throw invalidArgType('options', ['string', 'object'], given);
  const options = typeof given === 'string' ? { encoding: given } : given;
  if (options.encoding !== 'buffer' && !findEncoding(options.encoding)) {
    throw invalidArgValue('encoding', options.encoding, 'is invalid encoding');
  }
  validateSignal(options.signal, 'options.signal');
  return options;
}

/** @param {any} mode */
function toMode(mode) {
  if (typeof mode === 'string' && !/^[0-7]+$/.test(mode)) {
    throw invalidArgValue('mode', mode, 'must be a 32-bit unsigned integer or an octal string');
  }
  const number = typeof mode === 'string' ? Number.parseInt(mode, 8) : mode;
  validateInteger(number, 'mode', 0, 2 ** 32 - 1);
  return number & 0o7777;
}

/** The mode of `access` or of a copy, which has three bits. @param {unknown} mode */
function toChoice(mode) {
  if (mode === undefined || mode === null) return 0;
  if (typeof mode !== 'number') throw invalidArgType('mode', 'integer', mode);
  if (!(mode >= 0 && mode <= 7)) throw outOfRange('mode', '>= 0 && <= 7', mode);
  return mode | 0;
}

/** An asynchronous read may have its buffer among its options, or none. @param {any[]} args @returns {any[]} */
function toReadArguments(args) {
  const [first] = args;
  if (ArrayBuffer.isView(first) || (args.length > 1 && (first ?? null) !== null)) return args;
  validateObject(first ?? {}, 'options');
  const { buffer = toBuffer(new ArrayBuffer(16384)) } = first ?? {};
  return [buffer, first];
}

/** @type {Set<string>} */
const warnings = new Set();

/** @param {string} message @param {string} [code] of a deprecation */
function warnOnce(message, code) {
  if (warnings.has(message)) return;
  warnings.add(message);
  require('../../node/process').emitWarning(message, code && 'DeprecationWarning', code);
}

/** Text is encoded; a view gives its own memory. @param {unknown} data @param {string} name @param {unknown} [encoding] */
function toBytes(data, name, encoding) {
  if (typeof data === 'string') return encode(data, encodingOf(encoding));
  if (ArrayBuffer.isView(data))
    return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  throw invalidArgType(name, ['string', 'Buffer', 'TypedArray', 'DataView'], data);
}

/** A file's name in the encoding that was asked for. @param {string} name @param {Record<string, any>} options @returns {any} */
function encodeName(name, { encoding }) {
  if (findEncoding(encoding) === 'utf8' && name.isWellFormed()) return name;
  const bytes = toBuffer(files.encodeName(name));
  return encoding === 'buffer' ? bytes : bytes.toString(encoding ?? undefined);
}

/** `path.join` would take out a `..`, which leads elsewhere after a link. @param {string} folder @param {string} name */
const childOf = (folder, name) =>
  folder.split('/').includes('..')
    ? `${folder}/${name}`
    : require('../../node/path').join(folder, name);

/** @param {string} code @param {string} syscall @param {string} [path] @param {string} [dest] */
const failure = (code, syscall, path, dest) =>
  require('../system-errors').systemError(
    code,
    syscall,
    path?.toWellFormed(),
    dest?.toWellFormed(),
  );

/**
 * Throws the error that a binding's result stands for.
 * @template T @param {T | string} result @param {string} syscall @param {string} [path] @param {string} [dest] @returns {T}
 */
function check(result, syscall, path, dest) {
  if (typeof result === 'string') throw failure(result, syscall, path, dest);
  return result;
}

module.exports = {
  check,
  childOf,
  encodeName,
  failure,
  toBuffer,
  toBytes,
  toChoice,
  toMode,
  toOptions,
  toPath,
  toReadArguments,
  warnOnce,
};
