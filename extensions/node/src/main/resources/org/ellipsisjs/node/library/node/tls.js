'use strict';
// https://nodejs.org/api/tls.html

const { constants } = require('../internal/crypto/constants');
const { defineLazily } = require('../internal/lazy');

const contextClass = () => require('../internal/tls/context').SecureContext;
const serverClass = () => require('../internal/tls/server').Server;
const socket = () => require('../internal/tls/socket');

/** @type {readonly string[] | undefined} */
let roots;

/** @param {Uint8Array} raw */
function toPem(raw) {
  const lines = require('./buffer')
    .Buffer.from(raw)
    .toString('base64')
    .replace(/.{1,64}/g, '$&\n');
  return `-----BEGIN CERTIFICATE-----\n${lines}-----END CERTIFICATE-----`;
}

/** https://nodejs.org/docs/latest-v20.x/api/tls.html#class-tlssecurepair @param {unknown} [context] @param {object} [options] */
function createSecurePair(
  context,
  isServer = false,
  requestCert = !isServer,
  rejectUnauthorized = false,
  options = undefined,
) {
  require('../internal/crypto/arguments').deprecate(
    'tls.createSecurePair() is deprecated. Please use tls.TLSSocket instead.',
    'DEP0064',
  );
  const [encrypted, transport] = require('./stream').duplexPair();
  const credentials = context ?? new (contextClass())();
  const cleartext = Reflect.construct(socket().TLSSocket, [
    transport,
    { secureContext: credentials, isServer, requestCert, rejectUnauthorized, ...options },
  ]);
  const pair = Object.assign(new (require('./events'))(), {
    credentials,
    encrypted,
    cleartext,
    destroy() {
      cleartext.destroy();
      encrypted.destroy();
    },
  });
  cleartext.once('secure', () => pair.emit('secure'));
  return pair;
}

function getCiphers() {
  const suites = require('binding:tls').suites(new (contextClass())().context.credentials);
  const { openSslName } = require('../internal/tls/ciphers');
  return suites
    .filter((suite) => !suite.endsWith('SCSV'))
    .map((suite) => openSslName(suite).toLowerCase())
    .sort();
}

/** @type {Record<string, any>} */
module.exports = defineLazily(
  {
    createSecurePair,
    getCiphers,
    get rootCertificates() {
      roots ??= Object.freeze(require('binding:tls').roots().map(toPem));
      return roots;
    },
    DEFAULT_CIPHERS: constants.defaultCipherList,
    DEFAULT_ECDH_CURVE: 'auto',
    DEFAULT_MAX_VERSION: 'TLSv1.3',
    DEFAULT_MIN_VERSION: 'TLSv1.2',
    /** @param {string} host @param {object} certificate */
    checkServerIdentity: (host, certificate) =>
      require('../internal/tls/certificate').checkServerIdentity(host, certificate),
    /** @param {unknown[]} args */
    connect: (...args) => socket().connect(...args),
    /** @param {object} [options] */
    createSecureContext: (options) => new (contextClass())(options ?? undefined),
    /** @param {unknown[]} args */
    createServer: (...args) => Reflect.construct(serverClass(), args),
  },
  {
    convertALPNProtocols: () => require('../internal/tls/alpn').convertALPNProtocols,
    SecureContext: contextClass,
    Server: serverClass,
    TLSSocket: () => socket().TLSSocket,
  },
);
