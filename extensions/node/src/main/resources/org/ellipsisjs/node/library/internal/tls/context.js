'use strict';
// https://nodejs.org/api/tls.html#tlscreatesecurecontextoptions

const binding = require('binding:tls');
const { Buffer } = require('../../node/buffer');
const { codedError, invalidArgType, notAvailable } = require('../errors');
const { validateString } = require('../validate');

const VERSIONS = ['TLSv1', 'TLSv1.1', 'TLSv1.2', 'TLSv1.3'];
const UNAVAILABLE =
  'pfx crl ciphers sigalgs dhparam ecdhCurve secureProtocol secureOptions pskCallback SNICallback ALPNCallback requestOCSP clientCertEngine privateKeyEngine ticketKeys'.split(
    ' ',
  );

/** @param {any} value one PEM text or several @param {string} name */
function pemOf(value, name) {
  if (!value) return undefined;
  const parts = [value].flat().flatMap((part) => {
    if (typeof part === 'string') return [Buffer.from(`${part}\n`)];
    if (ArrayBuffer.isView(part))
      return [Buffer.from(part.buffer, part.byteOffset, part.byteLength), Buffer.from('\n')];
    throw invalidArgType(`options.${name}`, ['string', 'Buffer', 'TypedArray', 'DataView'], part);
  });
  return Buffer.concat(parts);
}

/** @param {string} version @param {string} end */
function rankOf(version, end) {
  if (VERSIONS.includes(version)) return VERSIONS.indexOf(version);
  const message = `${JSON.stringify(version)} is not a valid ${end} TLS protocol version`;
  throw codedError('ERR_TLS_INVALID_PROTOCOL_VERSION', message, TypeError);
}

class SecureContext {
  /** @param {Record<string, any>} [options] */
  constructor(options = {}) {
    const refused = UNAVAILABLE.find((name) => options[name]);
    if (refused) throw notAvailable(`The TLS option ${refused}`);
    const keys = [options.key ?? []].flat();
    if (keys.length > 1) throw notAvailable('More than one TLS key');
    const passphrase = keys[0]?.passphrase ?? options.passphrase;
    if (keys[0] && passphrase != null) validateString(passphrase, 'options.passphrase');
    const tls = require('../../node/tls');
    this.versions = VERSIONS.slice(
      rankOf(options.minVersion ?? tls.DEFAULT_MIN_VERSION, 'minimum'),
      rankOf(options.maxVersion ?? tls.DEFAULT_MAX_VERSION, 'maximum') + 1,
    );
    this.context = binding.settings(
      pemOf(options.ca, 'ca'),
      pemOf(options.cert, 'cert'),
      pemOf(keys[0]?.pem ?? keys[0], 'key'),
      keys[0] && passphrase != null ? Buffer.from(passphrase) : undefined,
    );
  }
}

/** @param {any} protocols names, or bytes with a length before each name @returns {string[]} */
function protocolNames(protocols) {
  if (!ArrayBuffer.isView(protocols)) return Array.from(protocols ?? [], String);
  const bytes = Buffer.from(protocols.buffer, protocols.byteOffset, protocols.byteLength);
  const names = [];
  for (let at = 0; at < bytes.length; at += bytes[at] + 1)
    names.push(bytes.toString('latin1', at + 1, at + 1 + bytes[at]));
  return names;
}

module.exports = { SecureContext, protocolNames };
