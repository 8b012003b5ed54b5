'use strict';
// https://nodejs.org/api/tls.html

const { defineLazily } = require('../internal/lazy');
const { unavailable } = require('../internal/net/unavailable');

const contextClass = () => require('../internal/tls/context').SecureContext;
const serverClass = () => require('../internal/tls/server').Server;
const socket = () => require('../internal/tls/socket');

module.exports = defineLazily(
  {
    ...unavailable('tls', 'createSecurePair getCiphers'),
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
  { SecureContext: contextClass, Server: serverClass, TLSSocket: () => socket().TLSSocket },
);
