'use strict';
// https://nodejs.org/api/tls.html#class-tlsserver

const { clearTimeout, setTimeout } = require('../../node/timers');
const { codedError } = require('../errors');
const net = require('../net/server');
const { unavailable } = require('../net/unavailable');
const { derive } = require('../stream/base');
const { validateNumber } = require('../validate');
const { SecureContext } = require('./context');
const { TLSSocket } = require('./socket');

const kContext = Symbol('context');

/** @this {NodeStream} @param {any} [options] @param {AnyFunction} [onSecure] @returns {NodeStream | undefined} */
function Server(options, onSecure) {
  if (!(this instanceof Server)) return Reflect.construct(Server, [options, onSecure]);
  const listener = typeof options === 'function' ? options : onSecure;
  const given = typeof options === 'function' ? {} : (options ?? {});
  const { handshakeTimeout = 120_000, ALPNProtocols } = given;
  validateNumber(handshakeTimeout, 'options.handshakeTimeout');
  net.Server.call(this, given);
  Object.assign(this, {
    requestCert: given.requestCert === true,
    rejectUnauthorized: given.rejectUnauthorized !== false,
  });
  this.setSecureContext(given);
  this.on('connection', (/** @type {NodeStream} */ transport) =>
    greet(this, transport, ALPNProtocols, handshakeTimeout),
  );
  if (listener) this.on('secureConnection', listener);
  return undefined;
}

/** @param {NodeStream} server @param {NodeStream} transport @param {unknown} ALPNProtocols @param {number} timeout */
function greet(server, transport, ALPNProtocols, timeout) {
  const { requestCert, rejectUnauthorized, [kContext]: secureContext } = server;
  const options = { isServer: true, secureContext, requestCert, rejectUnauthorized, ALPNProtocols };
  const socket = Reflect.construct(TLSSocket, [transport, options]);
  socket.server = server;
  if (server.pauseOnConnect) socket.pause();
  const giveUp = () =>
    socket.destroy(codedError('ERR_TLS_HANDSHAKE_TIMEOUT', 'TLS handshake timeout'));
  const timer = timeout > 0 ? setTimeout(giveUp, timeout).unref() : undefined;
  /** @param {unknown} error */
  const onError = (error) => server.emit('tlsClientError', error, socket);
  socket.on('error', onError);
  socket.once('close', () => clearTimeout(timer));
  socket.once('secure', () => {
    clearTimeout(timer);
    socket.off('error', onError);
    server.emit('secureConnection', socket);
  });
}

const ServerClass = derive(Server, net.Server, {
  ...unavailable('tls.Server', 'addContext getTicketKeys setTicketKeys'),
  /** @param {Record<string, any>} options */
  setSecureContext(options) {
    this[kContext] = new SecureContext(options);
  },
});

module.exports = { Server: ServerClass };
