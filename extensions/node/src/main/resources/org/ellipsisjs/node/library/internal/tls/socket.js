'use strict';
// https://nodejs.org/api/tls.html#class-tlstlssocket

const binding = require('binding:tls');
const { codedError, invalidArgType } = require('../errors');
const { nextTick } = require('../microtasks');
const { isIP, readEndpoint } = require('../net/addresses');
const { Socket, announce, attach } = require('../net/socket');
const { unavailable } = require('../net/unavailable');
const { derive } = require('../stream/base');
const { validateFunction, validateString } = require('../validate');
const { SecureContext, toContext } = require('./context');
const { Handshake } = require('./handshake');
const { TlsLayer } = require('./layer');

/** Checks the callbacks of a server's options. @param {Record<string, any>} options */
function checkCallbacks(options) {
  for (const name of ['SNICallback', 'ALPNCallback'])
    if (options[name]) validateFunction(options[name], `options.${name}`);
  if (options.ALPNCallback && options.ALPNProtocols) {
    const message = 'The ALPNCallback and ALPNProtocols TLS options are mutually exclusive';
    throw codedError('ERR_TLS_ALPN_CALLBACK_WITH_PROTOCOLS', message, TypeError);
  }
}

/** The listener of a socket that the program has made itself, whose errors Node does not throw. @this {NodeStream} @param {unknown} error */
function passError(error) {
  this.emit('_tlsError', error);
}

/** @this {NodeStream} @param {any} [stream] @param {Record<string, any>} [options] @returns {NodeStream | undefined} */
function TLSSocket(stream, options = {}) {
  if (!(this instanceof TLSSocket)) return Reflect.construct(TLSSocket, [stream, options]);
  if (options.isServer) checkCallbacks(options);
  const context = options.secureContext ?? new SecureContext(options);
  if (!(context instanceof SecureContext))
    throw codedError('ERR_TLS_INVALID_CONTEXT', 'context must be a SecureContext', TypeError);
  const transport = stream ?? new Socket();
  if (typeof transport.write !== 'function') throw invalidArgType('socket', 'Duplex', stream);
  Socket.call(this, { ...options, allowHalfOpen: stream?.allowHalfOpen ?? options.allowHalfOpen });
  Object.assign(this, {
    encrypted: true,
    authorized: false,
    authorizationError: null,
    alpnProtocol: null,
    servername: options.servername || null,
    secureConnecting: true,
    _isServer: Boolean(options.isServer),
  });
  Object.defineProperty(this, '_handshake', { value: new Handshake(this, options, context) });
  this.on('error', passError);
  const layer = new TlsLayer(transport, this._handshake);
  attach(this, layer);
  if (transport instanceof Socket && transport.pending) followConnection(this, transport);
  else if (this._isServer) nextTick(() => layer.start());
  return undefined;
}

/** A socket whose errors someone must listen for. @param {unknown} stream @param {Record<string, any>} options @returns {NodeStream} */
const createSocket = (stream, options) =>
  Reflect.construct(TLSSocket, [stream, options]).off('error', passError);

/** @param {NodeStream} socket @param {NodeStream} transport */
function followConnection(socket, transport) {
  socket.connecting = true;
  transport.on('lookup', (/** @type {unknown[]} */ ...facts) => socket.emit('lookup', ...facts));
  transport.once('connect', () => {
    if (!socket.destroyed) announce(socket);
    socket._handle?.start();
  });
}

/** @param {NodeStream} socket */
const factsOf = (socket) =>
  socket._handle?.established ? binding.facts(socket._handle.session) : undefined;

/** @param {NodeStream} socket @param {boolean} ofPeer @param {boolean} [isWhole] */
const chainOf = (socket, ofPeer, isWhole) =>
  socket._handle?.established
    ? binding.certificates(
        socket._handle.session,
        ofPeer,
        isWhole ? socket._handshake.credentials : undefined,
      )
    : [];

/** @param {Uint8Array} raw */
const describe = (raw) =>
  require('../crypto/certificate-text').toLegacy(require('binding:certificates').describe(raw));

const TLSSocketClass = derive(TLSSocket, Socket, {
  ...unavailable(
    'tls.TLSSocket',
    'disableRenegotiation exportKeyingMaterial getEphemeralKeyInfo getFinished getPeerFinished getSharedSigalgs getTLSTicket renegotiate setMaxSendFragment',
  ),

  /** @param {any[]} args */
  connect(...args) {
    const [options, callback] = readEndpoint(args);
    if (callback) this.once('connect', callback);
    this._handle._parentWrap.connect(options);
    return this;
  },

  /** Packages call `verifyError` on what has this name. */
  get ssl() {
    return this._handle ? this._handshake : null;
  },

  /** Packages ask by this name whether the handshake is over. */
  get _secureEstablished() {
    return !this.secureConnecting;
  },

  getProtocol() {
    return factsOf(this)?.protocol ?? null;
  },

  getCipher() {
    const facts = factsOf(this);
    if (!facts) return undefined;
    return {
      name: require('./ciphers').openSslName(facts.cipher),
      standardName: facts.cipher,
      version: facts.protocol,
    };
  },

  getCertificate() {
    return this._handle && (chainOf(this, false).slice(0, 1).map(describe)[0] ?? {});
  },

  getPeerCertificate(detailed = false) {
    if (!this._handle) return null;
    const chain = chainOf(this, true, detailed)
      .slice(0, detailed ? undefined : 1)
      .map(describe);
    for (const [at, certificate] of detailed ? chain.entries() : []) {
      const isRoot = JSON.stringify(certificate.subject) === JSON.stringify(certificate.issuer);
      if (isRoot || chain[at + 1]) certificate.issuerCertificate = chain[at + 1] ?? certificate;
    }
    return chain[0] ?? {};
  },

  getX509Certificate() {
    return require('../crypto/x509').linkChain(chainOf(this, false).slice(0, 1));
  },

  getPeerX509Certificate() {
    return require('../crypto/x509').linkChain(chainOf(this, true));
  },

  getSession() {
    return this._handle?.established ? this._handshake.session : undefined;
  },

  /** @param {unknown} session */
  setSession(session) {
    this._handshake.offered = session;
  },

  isSessionReused() {
    return factsOf(this)?.resumed ?? false;
  },

  /** For a server's `ALPNCallback`. @param {unknown} context or the options for one */
  setKeyCert(context) {
    this._handshake.use(toContext(context));
  },

  /** @param {string} name */
  setServername(name) {
    validateString(name, 'name');
    if (this._isServer)
      throw codedError('ERR_TLS_SNI_FROM_SERVER', 'Cannot issue SNI from a TLS server-side socket');
    this.servername = name;
  },
});

/** @type {Set<string>} */
const warnings = new Set();

/** @param {string} message @param {string[]} typeAndCode */
function warnOnce(message, ...typeAndCode) {
  if (!warnings.has(message)) require('../../node/process').emitWarning(message, ...typeAndCode);
  warnings.add(message);
}

/** https://nodejs.org/api/tls.html#tlsconnectoptions-callback @param {any[]} args */
function connect(...args) {
  const tls = require('../../node/tls');
  const [endpoint, callback] = readEndpoint(args);
  const trustsAll = require('../../node/process').env.NODE_TLS_REJECT_UNAUTHORIZED === '0';
  if (trustsAll)
    warnOnce(
      "Setting the NODE_TLS_REJECT_UNAUTHORIZED environment variable to '0' makes TLS connections and HTTPS requests insecure by disabling certificate verification.",
    );
  const options = {
    rejectUnauthorized: !trustsAll,
    ciphers: tls.DEFAULT_CIPHERS,
    checkServerIdentity: tls.checkServerIdentity,
    ...endpoint,
    ...args.slice(1).find((argument) => typeof argument === 'object'),
  };
  validateFunction(options.checkServerIdentity, 'options.checkServerIdentity');
  if (options.servername) validateString(options.servername, 'options.servername');
  if (isIP(options.servername))
    warnOnce(
      'Setting the TLS ServerName to an IP address is not permitted by RFC 6066. This will be ignored in a future version.',
      'DeprecationWarning',
      'DEP0123',
    );
  const socket = createSocket(options.socket, {
    ...options,
    isServer: false,
    rejectUnauthorized: options.rejectUnauthorized !== false,
    secureContext: options.secureContext || tls.createSecureContext(options),
  });
  if (callback) socket.once('secureConnect', callback);
  if (options.timeout && !options.socket) socket.setTimeout(options.timeout);
  if (socket.destroyed) return socket;
  if (!options.socket) socket.connect(options);
  else if (!socket.connecting) socket._handle?.start();
  return socket;
}

module.exports = { TLSSocket: TLSSocketClass, checkCallbacks, connect, createSocket };
