'use strict';
// Header fields: checking and writing those that go out, and gathering those that come in.

const { codedError, invalidArgValue } = require('../errors');
const { isFieldValue, isToken } = require('./protocol');

/** A repeat of one of these is dropped. */
const SINGLE =
  /^(age|(proxy-)?authorization|content-(length|type)|etag|expires|from|host|if-(un)?modified-since|last-modified|location|max-forwards|referer|retry-after|server|user-agent)$/;

/** @param {unknown} name */
function validateHeaderName(name, label = 'Header name') {
  if (!isToken(name))
    throw codedError(
      'ERR_INVALID_HTTP_TOKEN',
      `${label} must be a valid HTTP token ["${name}"]`,
      TypeError,
    );
}

/** @param {string} name @param {unknown} value */
function validateHeaderValue(name, value, part = 'header') {
  if (value === undefined)
    throw codedError(
      'ERR_HTTP_INVALID_HEADER_VALUE',
      `Invalid value "undefined" for header "${name}"`,
      TypeError,
    );
  if (!isFieldValue(`${value}`))
    throw codedError(
      'ERR_INVALID_CHAR',
      `Invalid character in ${part} content ["${name}"]`,
      TypeError,
    );
}

/** The lines of a field, checked again since an array may have changed. @param {string} name @param {unknown} value @param {string[]} [unique] the names that get one line @returns {string} */
function linesOf(name, value, unique) {
  if (Array.isArray(value)) {
    const key = name.toLowerCase();
    if (key === 'cookie' || unique?.some((each) => each.toLowerCase() === key))
      return linesOf(name, value.join('; '));
    return value.map((item) => linesOf(name, item)).join('');
  }
  const text = `${value}`;
  validateHeaderValue(name, text);
  return `${name}: ${text}\r\n`;
}

/** @param {any} headers an object, pairs, or names and values in turn @returns {[string, any][]} */
function pairsOf(headers) {
  if (!Array.isArray(headers)) return Object.entries(headers ?? {});
  if (Array.isArray(headers[0])) return headers;
  if (headers.length % 2 !== 0) throw invalidArgValue('headers', headers);
  return Array.from({ length: headers.length / 2 }, (_, at) => [
    headers[2 * at],
    headers[2 * at + 1],
  ]);
}

/** @param {any} headers in a form that `pairsOf` takes @param {string[]} [unique] */
const blockOf = (headers, part = 'Header', unique = undefined) =>
  pairsOf(headers)
    .map(([name, value]) => {
      validateHeaderName(name, `${part} name`);
      validateHeaderValue(name, value, part.toLowerCase());
      return linesOf(name, value, unique);
    })
    .join('');

/** @param {string[]} raw names and values in turn @param {boolean} [joinAll] */
function gather(raw, joinAll) {
  /** @type {Record<string, any>} */
  const fields = {};
  for (let at = 0; at < raw.length; at += 2) {
    const key = raw[at].toLowerCase();
    const value = raw[at + 1];
    if (!Object.hasOwn(fields, key)) fields[key] = key === 'set-cookie' ? [value] : value;
    else if (key === 'set-cookie') fields[key].push(value);
    else if (joinAll || !SINGLE.test(key)) fields[key] += (key === 'cookie' ? '; ' : ', ') + value;
  }
  return fields;
}

/** @param {string[]} raw names and values in turn @returns {Record<string, string[]>} */
function gatherDistinct(raw) {
  const fields = Object.create(null);
  for (let at = 0; at < raw.length; at += 2) {
    const key = raw[at].toLowerCase();
    fields[key] ??= [];
    fields[key].push(raw[at + 1]);
  }
  return fields;
}

module.exports = {
  blockOf,
  gather,
  gatherDistinct,
  linesOf,
  pairsOf,
  validateHeaderName,
  validateHeaderValue,
};
