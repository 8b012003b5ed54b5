'use strict';

/** @type {Record<string, BufferEncoding | undefined>} */
const ENCODINGS = Object.setPrototypeOf(
  {
    utf8: 'utf8',
    'utf-8': 'utf8',
    utf16le: 'utf16le',
    'utf-16le': 'utf16le',
    ucs2: 'utf16le',
    'ucs-2': 'utf16le',
    latin1: 'latin1',
    binary: 'latin1',
    ascii: 'ascii',
    hex: 'hex',
    base64: 'base64',
    base64url: 'base64url',
  },
  null,
);

/** The canonical name, if there is such an encoding. @param {unknown} name */
function findEncoding(name) {
  if (name === undefined || name === null || name === '') return 'utf8';
  return ENCODINGS[`${name}`.toLowerCase()];
}

/** @param {unknown} name */
function encodingOf(name) {
  const encoding = findEncoding(name);
  if (encoding !== undefined) return encoding;
  throw require('../errors').codedError(
    'ERR_UNKNOWN_ENCODING',
    `Unknown encoding: ${typeof name === 'string' ? name : require('binding:inspect').inspect(name)}`,
    TypeError,
  );
}

module.exports = { encodingOf, findEncoding };
