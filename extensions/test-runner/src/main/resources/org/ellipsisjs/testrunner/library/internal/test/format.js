'use strict';
// Values as Jest prints them: on one line, or with a line for each property so that they diff.

const { kindOf } = require('binding:inspect');

const DEEPEST = 30;

/** The last has a line for each property too, and is what Jest stores. @typedef {'line' | 'tall' | 'snapshot'} Style */

/** @param {any} value @returns {string | undefined} undefined for what a snapshot shows as usual */
function formatForSnapshot(value) {
  if (typeof value === 'string') return `"${value}"`;
  if (typeof value === 'function' && !value._isMockFunction) return '[Function]';
  if (value instanceof RegExp) return `${value}`.replace(/[\\^$*+?.()|[\]{}]/g, '\\$&');
  return undefined;
}

/** @param {any} value @returns {string | undefined} undefined for what has parts */
function formatSimple(value) {
  if (typeof value === 'string') return `"${value.replace(/["\\]/g, '\\$&')}"`;
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return `[Function ${value.name || 'anonymous'}]`;
  if (Object(value) !== value) return Object.is(value, -0) ? '-0' : String(value);
  const kind = kindOf(value);
  if (kind === 'Date') return Number.isNaN(+value) ? 'Date { NaN }' : value.toISOString();
  if (kind === 'RegExp') return `${value}`;
  if (value instanceof Error) return `[${Error.prototype.toString.call(value)}]`;
  if (typeof value.toAsymmetricMatcher === 'function') return value.toAsymmetricMatcher();
  return undefined;
}

/** @param {any} value @param {(part: unknown) => string} show @returns {[string, string[], string]} */
function partsOf(value, show) {
  const name = value.constructor?.name ?? 'Object';
  const prefix = name === 'Object' || name === 'Array' ? '' : `${name} `;
  const kind = kindOf(value);
  if (kind === 'Map')
    return [`${prefix}{`, [...value].map(([key, item]) => `${show(key)} => ${show(item)}`), '}'];
  if (kind === 'Set') return [`${prefix}{`, [...value].map(show), '}'];
  if (kind === 'ArrayBuffer') return [`${prefix}[`, [...new Uint8Array(value)].map(show), ']'];
  if (Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value)) {
    const list = /** @type {unknown[]} */ (value);
    return [`${prefix}[`, Array.from(list, (item, i) => (i in list ? show(item) : '')), ']'];
  }
  const symbols = enumerableKeys(value).filter((key) => typeof key === 'symbol');
  const keys = [...Object.keys(value).sort(), ...symbols];
  return [`${prefix}{`, keys.map((key) => `${show(key)}: ${show(value[key])}`), '}'];
}

/** @param {object} object */
const enumerableKeys = (object) =>
  Reflect.ownKeys(object).filter((key) => Object.prototype.propertyIsEnumerable.call(object, key));

/** @param {any} value @param {Style} [style] @param {unknown[]} [outer] @param {string} [indent] @returns {string} */
function format(value, style = 'line', outer = [], indent = '') {
  /** @param {unknown} part */
  const instead = (part) => format(part, style, [...outer, value], indent);
  if (outer.includes(value)) return '[Circular]';
  if (style === 'snapshot' && value?._isMockFunction) {
    const { calls, results } = value.mock;
    const name = `[MockFunction ${value.getMockName()}]`.replace(' jest.fn()', '');
    return calls.length > 0 ? `${name} ${instead({ calls, results })}` : name;
  }
  const simple = (style === 'snapshot' && formatForSnapshot(value)) || formatSimple(value);
  if (simple !== undefined) return simple;
  if (outer.length >= DEEPEST && style !== 'snapshot') return '[Object]';
  if (typeof value.toJSON === 'function') return instead(value.toJSON());
  const inner = `${indent}  `;
  const [open, parts, close] = partsOf(value, (part) =>
    format(part, style, [...outer, value], inner),
  );
  if (style === 'line' || parts.length === 0) return open + parts.join(', ') + close;
  return `${open}\n${parts.map((part) => `${inner}${part},\n`).join('')}${indent}${close}`;
}

module.exports = { enumerableKeys, format };
