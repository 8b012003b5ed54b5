'use strict';
// Addresses as programs give them, and the errors that name them.

const { domainToAscii } = require('binding:url');
const { codedError, describeType, invalidArgType, outOfRange } = require('../errors');

/** @param {unknown} input */
const isIPv4 = (input) => /^[\d.]+\d$/.test(`${input}`) && domainToAscii(`${input}`) === `${input}`;

/** @param {unknown} input */
const isIPv6 = (input) => domainToAscii(`[${`${input}`.replace(/%[\da-z.:-]+$/i, '')}]`) !== '';

/** @param {unknown} input */
function isIP(input) {
  if (isIPv4(input)) return 4;
  return isIPv6(input) ? 6 : 0;
}

/** An IPv6 address gets its shortest form. @param {string} address */
const canonicalAddress = (address) =>
  isIPv6(address) ? domainToAscii(`[${address.replace(/%.*/, '')}]`).slice(1, -1) : address;

/** @param {unknown} value @param {string} name */
function toPort(value, name) {
  if (typeof value !== 'number' && typeof value !== 'string')
    throw invalidArgType('options.port', ['number', 'string'], value);
  const port = `${value}`.trim() === '' ? Number.NaN : Number(value);
  if (Number.isInteger(port) && port >= 0 && port < 65536) return port;
  const message = `${name} should be >= 0 and < 65536. Received ${describeType(value)}.`;
  throw codedError('ERR_SOCKET_BAD_PORT', message, RangeError);
}

/** The time that a socket may be idle. @param {any} delay @returns {number} */
function checkDuration(delay) {
  if (typeof delay !== 'number') throw invalidArgType('msecs', 'number', delay);
  if (!(delay >= 0 && delay < Infinity))
    throw outOfRange('msecs', 'a non-negative finite number', delay);
  const longest = 2 ** 31 - 1;
  if (delay > longest) {
    const message = `${delay} does not fit into a 32-bit signed integer.\nTimer duration was truncated to ${longest}.`;
    require('../../node/process').emitWarning(message, 'TimeoutOverflowWarning');
  }
  return Math.min(delay, longest);
}

/** Reads options, a path, or a port and a host; then a callback. @param {any[]} args @returns {[Record<string, any>, AnyFunction | undefined]} */
function readEndpoint(args) {
  const [first, second] = args;
  const callback = typeof args.at(-1) === 'function' ? args.at(-1) : undefined;
  if (typeof first === 'object' && first !== null) return [first, callback];
  if (typeof first === 'string' && !(Number(first) >= 0)) return [{ path: first }, callback];
  const port = typeof first === 'function' ? undefined : first;
  return [typeof second === 'string' ? { port, host: second } : { port }, callback];
}

/** @param {string} code @param {string} syscall @param {string} [address] @param {number} [port] */
function socketError(code, syscall, address, port) {
  const { SYSTEM_ERRORS } = require('../system-errors');
  const [number, description] = SYSTEM_ERRORS[code];
  const meaning = syscall === 'listen' ? `: ${description}` : '';
  const where = (address === undefined ? '' : ` ${address}`) + (port ? `:${port}` : '');
  return Object.assign(
    new Error(`${syscall} ${code}${meaning}${where}`),
    { errno: -number, code, syscall },
    address !== undefined && { address },
    port && { port },
  );
}

/** Gives Node's form to what the binding threw. @param {any} error @param {string} syscall @param {string} [address] @param {number} [port] */
const translate = (error, syscall, address, port) =>
  /^E[A-Z]+$/.test(error?.code) ? socketError(error.code, syscall, address, port) : error;

/** @param {string} message */
const connectionReset = (message) => Object.assign(new Error(message), { code: 'ECONNRESET' });

module.exports = {
  checkDuration,
  canonicalAddress,
  connectionReset,
  isIP,
  isIPv4,
  isIPv6,
  readEndpoint,
  socketError,
  toPort,
  translate,
};
