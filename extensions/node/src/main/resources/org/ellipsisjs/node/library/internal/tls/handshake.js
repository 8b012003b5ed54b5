'use strict';
// The handshake of one TLS socket: what it starts with, and whether it accepts the peer.

const binding = require('binding:tls');
const { codedError } = require('../errors');
const { connectionReset, isIP } = require('../net/addresses');
const { protocolNames } = require('./alpn');
const { SecureContext } = require('./context');
const { findSession, shareSession } = require('./sessions');

class Handshake {
  /** The session that a client will offer. @type {unknown} */
  offered;
  /** The JDK shows no descriptor, and this is what Node says where it has none. */
  fd = -1;
  #socket;
  #options;
  #protocols;
  /** @type {ReturnType<typeof findSession> | undefined} */
  #session;

  /** @param {NodeStream} socket @param {Record<string, any>} options @param {InstanceType<typeof SecureContext>} context */
  constructor(socket, options, context) {
    this.#socket = socket;
    this.#options = options;
    this.#protocols = protocolNames(options.ALPNProtocols);
    this.context = context;
    this.offered = options.session;
  }

  get credentials() {
    return this.context.context.credentials;
  }

  get readsHello() {
    return (
      this.#socket._isServer && Boolean(this.#options.SNICallback ?? this.#options.ALPNCallback)
    );
  }

  /** Lets the program choose a context and a protocol. @param {import('binding:tls').Hello} hello @param {Done} done */
  greet({ servername, protocols }, done) {
    const { SNICallback, ALPNCallback } = this.#options;
    let answered = false;
    /** @type {Done} */
    const onContext = (error, context) => {
      if (answered)
        return done(codedError('ERR_MULTIPLE_CALLBACK', 'Callback called multiple times'));
      answered = true;
      if (error) return done(error);
      if (context && !(context instanceof SecureContext))
        return done(new Error('Invalid SNI context'));
      if (context) this.use(context);
      if (!ALPNCallback || protocols.length === 0) return done();
      const chosen = ALPNCallback.call(this.#socket, { servername, protocols: [...protocols] });
      // A name that the client did not offer makes the handshake refuse it.
      const unoffered = ['!', '?']
        .map((name) => name.repeat(255))
        .find((name) => !protocols.includes(name));
      this.#protocols = [protocols.includes(chosen) ? chosen : unoffered];
      done();
      if (chosen !== undefined && !protocols.includes(chosen)) {
        const message = `ALPN callback returned a value (${chosen}) that did not match any of the client's offered protocols (${protocols.join(', ')})`;
        throw codedError('ERR_TLS_ALPN_CALLBACK_INVALID_RESULT', message, TypeError);
      }
    };
    this.#socket.servername = servername || false;
    if (servername && SNICallback) SNICallback.call(this.#socket, servername, onContext);
    else onContext();
  }

  /** As in OpenSSL, only the certificates change. @param {InstanceType<typeof SecureContext>} other */
  use(other) {
    this.context = { ...this.context, context: other.context };
  }

  begin() {
    const { _isServer: isServer, servername } = this.#socket;
    const { requestCert, rejectUnauthorized } = this.#options;
    const { versions, prefersOwnOrder, suites, groups } = this.context;
    if (!isServer) this.#session = findSession(this.offered, this.credentials);
    const [key, keeper] = this.#session ?? [undefined, this.credentials];
    const name = isServer || isIP(servername) ? '' : (servername ?? '');
    const demand = rejectUnauthorized ? 'need' : 'want';
    return binding.start(
      keeper,
      key,
      versions,
      this.#protocols,
      name,
      requestCert ? demand : 'none',
      prefersOwnOrder,
      suites,
      groups,
    );
  }

  get session() {
    return this.#session && shareSession(...this.#session);
  }

  /** What is wrong with the peer's chain. */
  verifyError() {
    const { _handle: layer } = this.#socket;
    return (layer?.established && binding.checkPeer(layer.session, this.credentials)) || null;
  }

  /** @returns {any} */
  #distrust() {
    const socket = this.#socket;
    const { checkServerIdentity, host } = this.#options;
    const error = this.verifyError();
    if (error || socket._isServer || !checkServerIdentity) return error;
    const name = socket.servername || host || socket._handle._parentWrap._host || 'localhost';
    return checkServerIdentity(name, socket.getPeerCertificate(true));
  }

  /** Destroys the socket if it refuses the peer. */
  onEstablished() {
    const socket = this.#socket;
    const { alpn, servername, protocol } = binding.facts(socket._handle.session);
    socket.alpnProtocol = alpn || false;
    if (!socket._isServer || this.#options.requestCert) {
      const error = this.#distrust();
      socket.authorized = !error;
      if (error) socket.authorizationError = error.code ?? error.message;
      if (error && this.#options.rejectUnauthorized)
        return void socket.destroy(socket._isServer ? this.cutShort() : error);
    }
    socket.servername = socket._isServer ? servername || false : (socket.servername ?? false);
    socket.secureConnecting = false;
    if (!socket._isServer) socket.emit('secureConnect');
    socket.emit('secure');
    if (protocol !== 'TLSv1.3' && !socket.isSessionReused()) this.onTicket();
  }

  onTicket() {
    if (this.#session && this.#socket.listenerCount('session') > 0)
      this.#socket.emit('session', this.session);
  }

  /** The error for a peer that went away before the end. */
  cutShort() {
    if (this.#socket._isServer) return connectionReset('socket hang up');
    const { path, host, port, localAddress } = this.#options;
    const message =
      'Client network socket disconnected before secure TLS connection was established';
    return Object.assign(connectionReset(message), { path, host, port, localAddress });
  }
}

module.exports = { Handshake };
