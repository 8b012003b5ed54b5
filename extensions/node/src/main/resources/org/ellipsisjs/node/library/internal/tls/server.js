'use strict';
// https://nodejs.org/api/tls.html#class-tlsserver

const { clearTimeout, setTimeout } = require('../../node/timers');
const { codedError, invalidArgType } = require('../errors');
const net = require('../net/server');
const { unavailable } = require('../net/unavailable');
const { derive } = require('../stream/base');
const { validateNumber, validateObject } = require('../validate');
const { convertALPNProtocols } = require('./alpn');
const { SecureContext, toContext } = require('./context');
const { checkCallbacks, createSocket } = require('./socket');

const kContext = Symbol('context');
/** The pattern for a name and its context, the newest first. */
const kNamed = Symbol('named contexts');

/** @this {NodeStream} @param {any} [options] @param {AnyFunction} [onSecure] @returns {NodeStream | undefined} */
function Server(options, onSecure) {
  if (!(this instanceof Server)) return Reflect.construct(Server, [options, onSecure]);
  const listener = typeof options === 'function' ? options : onSecure;
  const given = typeof options === 'function' ? {} : (options ?? {});
  validateObject(given, 'options');
  checkCallbacks(given);
  const { handshakeTimeout = 120_000 } = given;
  validateNumber(handshakeTimeout, 'options.handshakeTimeout');
  net.Server.call(this, given);
  Object.assign(this, {
    requestCert: given.requestCert === true,
    rejectUnauthorized: given.rejectUnauthorized !== false,
    ALPNCallback: given.ALPNCallback,
    _SNICallback: given.SNICallback,
    [kNamed]: [],
  });
  convertALPNProtocols(given.ALPNProtocols, /** @type {object} */ (this));
  this.setSecureContext(given);
  this.on('connection', (/** @type {NodeStream} */ transport) =>
    greet(this, transport, handshakeTimeout),
  );
  if (listener) this.on('secureConnection', listener);
  return undefined;
}

/** @param {NodeStream} server @param {NodeStream} transport @param {number} timeout */
function greet(server, transport, timeout) {
  const { requestCert, rejectUnauthorized, ALPNProtocols, ALPNCallback } = server;
  /** @type {[RegExp, unknown][]} */
  const named = server[kNamed];
  /** @param {string} name @param {Done} done */
  const findNamed = (name, done) => done(null, named.find(([pattern]) => pattern.test(name))?.[1]);
  const socket = createSocket(transport, {
    isServer: true,
    secureContext: server[kContext],
    requestCert,
    rejectUnauthorized,
    ALPNProtocols,
    ALPNCallback,
    SNICallback: server._SNICallback ?? (named.length > 0 ? findNamed : undefined),
  });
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
  ...unavailable('tls.Server', 'getTicketKeys'),

  /** @param {unknown} keys */
  setTicketKeys(keys) {
    if (!ArrayBuffer.isView(keys))
      throw invalidArgType('buffer', ['Buffer', 'TypedArray', 'DataView'], keys);
    if (keys.byteLength !== 48)
      throw codedError('ERR_INTERNAL_ASSERTION', 'Session ticket keys must be a 48-byte buffer');
    throw require('../errors').notAvailable('tls.Server.setTicketKeys');
  },

  /** @param {string} name in which a star stands within a label @param {unknown} context or the options for one */
  addContext(name, context) {
    if (!name)
      throw codedError(
        'ERR_TLS_REQUIRED_SERVER_NAME',
        '"servername" is required parameter for Server.addContext',
      );
    const pattern = name.replace(/[^\w*]/g, '\\$&').replaceAll('*', '[^.]*');
    this[kNamed].unshift([new RegExp(`^${pattern}$`), toContext(context)]);
  },
  /** @param {Record<string, any>} options */
  setSecureContext(options) {
    validateObject(options, 'options');
    this[kContext] = new SecureContext({
      ...options,
      honorCipherOrder: options.honorCipherOrder ?? true,
    });
  },
});

module.exports = { Server: ServerClass };
