'use strict';
// https://nodejs.org/api/process.html#processemitwarningwarning-options

const { invalidArgType } = require('./errors');
const { nextTick } = require('./microtasks');
const { validateString } = require('./validate');

/** @typedef {Error & { code?: string, detail?: string }} Warning */

/** The codes and types that are not printed, and the file that takes the others. @type {{ disabled: unknown[], file?: string }} */
const settings = { disabled: [] };

/** @param {string | Warning} warning @param {any[]} rest a type, a code and a function, or options @returns {Warning} */
function toWarning(warning, ...rest) {
  const isNamed = typeof rest[0] === 'object' && rest[0] !== null && !Array.isArray(rest[0]);
  const place = rest.findIndex((value) => typeof value === 'function');
  const [given, code] = isNamed
    ? [rest[0].type || undefined, rest[0].code]
    : rest.slice(0, place < 0 ? 2 : place);
  const { detail, ctor = rest[place] } = isNamed ? rest[0] : {};
  if (given !== undefined) validateString(given, 'type');
  if (code !== undefined) validateString(code, 'code');
  if (warning instanceof Error) return warning;
  if (typeof warning !== 'string') throw invalidArgType('warning', ['Error', 'string'], warning);
  /** @type {Warning} */
  const error = new Error(warning);
  error.name = given || 'Warning';
  if (code !== undefined) error.code = code;
  if (typeof detail === 'string') error.detail = detail;
  Error.captureStackTrace(error, ctor ?? require('../node/process').emitWarning);
  return error;
}

/** @param {any} process @param {Parameters<typeof toWarning>} args */
function emitWarning(process, ...args) {
  const warning = toWarning(...args);
  const deprecation = warning.name === 'DeprecationWarning';
  if (deprecation && process.noDeprecation) return;
  const throws = deprecation && process.throwDeprecation;
  nextTick(() => {
    if (throws) throw warning;
    process.emit('warning', warning);
  });
}

/** @param {any} process @param {Warning} warning */
function printWarning(process, warning) {
  if (!(warning instanceof Error) || process.env.NODE_NO_WARNINGS === '1') return;
  const { name, code, detail, stack } = /** @type {Warning} */ (warning);
  const deprecation = name === 'DeprecationWarning';
  if (deprecation && process.noDeprecation) return;
  if (settings.disabled.includes(code) || settings.disabled.includes(name)) return;
  const traces = process.traceProcessWarnings || (deprecation && process.traceDeprecation);
  const body = traces && stack ? stack : Error.prototype.toString.call(warning);
  const text = `(node:${process.pid}) ${code ? `[${code}] ` : ''}${body}\n${typeof detail === 'string' ? `${detail}\n` : ''}`;
  const file = settings.file ?? process.env.NODE_REDIRECT_WARNINGS;
  try {
    if (file) return require('../node/fs').appendFileSync(file, text);
  } catch {
    // The warning must still be seen.
  }
  process.stderr.write(text);
}

module.exports = { emitWarning, printWarning, settings };
