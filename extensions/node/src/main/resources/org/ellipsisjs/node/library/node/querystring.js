'use strict';
// https://nodejs.org/api/querystring.html

const DEFAULT_MAX_KEYS = 1000;

/** @param {unknown} text */
function escapeText(text) {
  try {
    // As in Node, a surrogate forms a pair with whatever follows it.
    return encodeURIComponent(
      `${text}`.replace(/[\ud800-\udfff]./gs, (pair) =>
        String.fromCharCode(
          0xd800 | (pair.charCodeAt(0) & 0x3ff),
          0xdc00 | (pair.charCodeAt(1) & 0x3ff),
        ),
      ),
    );
  } catch (error) {
    if (!(error instanceof URIError)) throw error;
    throw require('../internal/errors').codedError('ERR_INVALID_URI', 'URI malformed', URIError);
  }
}

/** @param {string} text */
function unescapeText(text) {
  return require('binding:encoding').decode(require('binding:url').percentDecode(`${text}`));
}

/** @param {string} text @param {boolean} [decodeSpaces] */
const unescapeBuffer = (text, decodeSpaces) =>
  require('./buffer').Buffer.from(
    require('binding:url').percentDecode(decodeSpaces ? text.replaceAll('+', ' ') : text),
  );

/** @param {unknown} value */
function textOf(value) {
  const printable =
    ['string', 'bigint', 'boolean'].includes(typeof value) || Number.isFinite(value);
  return printable ? `${value}` : '';
}

/**
 * @param {any} object
 * @param {string | null} [separator]
 * @param {string | null} [equals]
 * @param {{ encodeURIComponent?: (text: string) => string }} [options]
 * @returns {string}
 */
function stringify(object, separator, equals, options) {
  if (typeof object !== 'object' || object === null) return '';
  const encode = options?.encodeURIComponent ?? querystring.escape;
  return Object.keys(object)
    .flatMap((key) =>
      [object[key]].flat().map((value) => encode(key) + (equals || '=') + encode(textOf(value))),
    )
    .join(separator || '&');
}

/**
 * @param {unknown} text
 * @param {string | null} [separator]
 * @param {string | null} [equals]
 * @param {{ maxKeys?: number, decodeURIComponent?: (text: string) => string }} [options]
 * @returns {Record<string, string | string[]>}
 */
function parse(text, separator, equals, options) {
  const result = Object.create(null);
  if (typeof text !== 'string') return result;
  const decoder = options?.decodeURIComponent ?? querystring.unescape;
  /** @param {string} part */
  const decode = (part) => {
    const escaped = part.replaceAll('+', '%20');
    try {
      return escaped && decoder(escaped);
    } catch {
      return unescapeText(escaped);
    }
  };
  const maxKeys = typeof options?.maxKeys === 'number' ? options.maxKeys : DEFAULT_MAX_KEYS;
  const sign = `${equals || '='}`;
  const limit = maxKeys > 0 && maxKeys !== Infinity ? maxKeys : undefined;
  for (const pair of text.split(`${separator || '&'}`, limit)) {
    if (pair === '') continue;
    const at = pair.indexOf(sign);
    const key = decode(at < 0 ? pair : pair.slice(0, at));
    const value = at < 0 ? '' : decode(pair.slice(at + sign.length));
    if (Array.isArray(result[key])) result[key].push(value);
    else result[key] = key in result ? [result[key], value] : value;
  }
  return result;
}

// A program may replace `escape` and `unescape`.
const querystring = {
  unescapeBuffer,
  unescape: unescapeText,
  escape: escapeText,
  stringify,
  encode: stringify,
  parse,
  decode: parse,
};

module.exports = querystring;
