'use strict';
// https://nodejs.org/api/process.html#processemitwarningwarning-options

const { invalidArgType } = require('./errors');
const { nextTick } = require('./microtasks');

/** @typedef {Error & { code?: string, detail?: string }} Warning */

/**
 * @param {string | Warning} warning
 * @param {string | AnyFunction | { type?: string, code?: string, detail?: string }} [type]
 * @param {string | AnyFunction} [code]
 * @returns {Warning}
 */
function toWarning(warning, type, code) {
  if (warning instanceof Error) return warning;
  if (typeof warning !== 'string') throw invalidArgType('warning', ['Error', 'string'], warning);
  const options =
    typeof type === 'object' && type !== null ? type : { type, code, detail: undefined };
  /** @type {Warning} */
  const error = new Error(warning);
  error.name = typeof options.type === 'string' ? options.type : 'Warning';
  if (typeof options.code === 'string') error.code = options.code;
  if (options.detail !== undefined) error.detail = options.detail;
  return error;
}

/** @param {any} process @param {Parameters<typeof toWarning>} args */
function emitWarning(process, ...args) {
  const warning = toWarning(...args);
  const deprecation = warning.name === 'DeprecationWarning';
  if (deprecation && process.noDeprecation) return;
  nextTick(() => {
    if (deprecation && process.throwDeprecation) throw warning;
    process.emit('warning', warning);
  });
}

/** @param {any} process @param {Warning} warning */
function printWarning(process, warning) {
  if (process.env.NODE_NO_WARNINGS === '1') return;
  const code = warning.code ? `[${warning.code}] ` : '';
  const detail = warning.detail ? `\n${warning.detail}` : '';
  process.stderr.write(
    `(ellipsis:${process.pid}) ${code}${warning.name}: ${warning.message}${detail}\n`,
  );
}

module.exports = { emitWarning, printWarning };
