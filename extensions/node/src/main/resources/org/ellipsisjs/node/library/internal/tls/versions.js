'use strict';
// The versions of TLS that a context's options allow.

const { constants } = require('../crypto/constants');
const { codedError, notAvailable } = require('../errors');
const { validateString } = require('../validate');

const VERSIONS = ['TLSv1', 'TLSv1.1', 'TLSv1.2', 'TLSv1.3'];
const EXCLUSIONS = [
  constants.SSL_OP_NO_TLSv1,
  constants.SSL_OP_NO_TLSv1_1,
  constants.SSL_OP_NO_TLSv1_2,
  constants.SSL_OP_NO_TLSv1_3,
];

/** The bits of `secureOptions` that are honoured, or that ask for what the JDK always does. */
const KNOWN_BITS = [
  ...EXCLUSIONS,
  constants.SSL_OP_ALL,
  constants.SSL_OP_CIPHER_SERVER_PREFERENCE,
  constants.SSL_OP_LEGACY_SERVER_CONNECT,
  constants.SSL_OP_NO_COMPRESSION,
  constants.SSL_OP_NO_SSLv3,
].reduce((all, bit) => all | bit);

/** @param {string} version @param {string} end */
function rankOf(version, end) {
  if (VERSIONS.includes(version)) return VERSIONS.indexOf(version);
  const message = `${JSON.stringify(version)} is not a valid ${end} TLS protocol version`;
  throw codedError('ERR_TLS_INVALID_PROTOCOL_VERSION', message, TypeError);
}

/** @param {Record<string, any>} options @returns {[min?: string, max?: string]} */
function rangeOf({ secureProtocol: method, minVersion, maxVersion }) {
  if (!method) return [minVersion, maxVersion];
  validateString(method, 'options.secureProtocol');
  if ((minVersion ?? maxVersion) != null) {
    const message = `TLS protocol version ${JSON.stringify(minVersion ?? maxVersion)} conflicts with secureProtocol ${JSON.stringify(method)}`;
    throw codedError('ERR_TLS_PROTOCOL_VERSION_CONFLICT', message, TypeError);
  }
  const name = /^(SSLv(?:2|3|23)|TLS(?:v1(?:_[12])?)?)(?:_client|_server)?_method$/
    .exec(method)?.[1]
    .replace('_', '.');
  if (name === 'TLS') return ['TLSv1', 'TLSv1.3'];
  if (name === 'SSLv23') return [undefined, 'TLSv1.2'];
  if (name?.startsWith('TLS')) return [name, name];
  const message = name ? `${name} methods disabled` : `Unknown method: ${method}`;
  throw codedError('ERR_TLS_INVALID_PROTOCOL_METHOD', message, TypeError);
}

/** @param {Record<string, any>} options */
function versionsOf(options) {
  const tls = require('../../node/tls');
  const [min, max] = rangeOf(options);
  const bits = options.secureOptions ?? 0;
  if (bits & ~KNOWN_BITS)
    throw notAvailable(`The secureOptions 0x${((bits & ~KNOWN_BITS) >>> 0).toString(16)}`);
  const first = rankOf(min ?? tls.DEFAULT_MIN_VERSION, 'minimum');
  const last = rankOf(max ?? tls.DEFAULT_MAX_VERSION, 'maximum');
  return VERSIONS.filter((_, rank) => rank >= first && rank <= last && !(bits & EXCLUSIONS[rank]));
}

module.exports = { versionsOf };
