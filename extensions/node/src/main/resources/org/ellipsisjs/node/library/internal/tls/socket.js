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
const { describeCertificate } = require('./certificate');
const { SecureContext, protocolNames } = require('./context');
const { TlsLayer } = require('./layer');

/** @this {NodeStream} @param {any} [stream] @param {Record<string, any>} [options] @returns {NodeStream | undefined} */
function TLSSocket(stream, options = {}) {
  if (!(this instanceof TLSSocket)) return Reflect.construct(TLSSocket, [stream, options]);
  const secureContext = options.secureContext ?? new SecureContext(options);
  if (!(secureContext instanceof SecureContext))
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
  const begin = () =>
    binding.start(
      secureContext.context,
      this._isServer,
      secureContext.versions,
      protocolNames(options.ALPNProtocols),
      this._isServer || isIP(this.servername) ? '' : (this.servername ?? ''),
      Boolean(options.requestCert),
    );
  const layer = new TlsLayer(transport, begin, () => onEstablished(this, options));
  attach(this, layer);
  if (transport instanceof Socket && transport.pending) followConnection(this, transport);
  else if (this._isServer) nextTick(() => layer.start());
  return undefined;
}

/** @param {NodeStream} socket @param {NodeStream} transport */
function followConnection(socket, transport) {
  socket.connecting = true;
  transport.on('lookup', (/** @type {unknown[]} */ ...facts) => socket.emit('lookup', ...facts));
  transport.once('connect', () => {
    if (!socket.destroyed) announce(socket);
    socket._handle?.start();
  });
}

/** @param {NodeStream} socket @param {Record<string, any>} options @returns {any} */
function distrustOf(socket, options) {
  const error = binding.checkPeer(socket._handle.session);
  if (error || socket._isServer || !options.checkServerIdentity) return error;
  const host = socket.servername || options.host || socket._handle._parentWrap._host || 'localhost';
  return options.checkServerIdentity(host, socket.getPeerCertificate(true));
}

/** @param {NodeStream} socket @param {Record<string, any>} options */
function onEstablished(socket, options) {
  const { alpn, servername } = binding.facts(socket._handle.session);
  socket.alpnProtocol = alpn || false;
  if (!socket._isServer || options.requestCert) {
    const error = distrustOf(socket, options);
    socket.authorized = !error;
    if (error) socket.authorizationError = error.code ?? error.message;
    if (error && options.rejectUnauthorized !== false) {
      socket.destroy(error);
      return;
    }
  }
  socket.servername = socket._isServer ? servername || false : (socket.servername ?? false);
  socket.secureConnecting = false;
  if (!socket._isServer) socket.emit('secureConnect');
  socket.emit('secure');
}

/** @param {NodeStream} socket */
const factsOf = (socket) =>
  socket._handle?.established ? binding.facts(socket._handle.session) : undefined;

/** @param {NodeStream} socket @param {boolean} ofPeer */
const chainOf = (socket, ofPeer) =>
  socket._handle.established
    ? binding.certificates(socket._handle.session, ofPeer).map(describeCertificate)
    : [];

/** OpenSSL has names of its own for the suites before TLS 1.3. @param {string} suite */
const openSslName = (suite) =>
  suite.includes('_WITH_')
    ? suite
        .replace(/^TLS_(RSA_)?|WITH_|_CBC|(?<=POLY1305)_SHA256/g, '')
        .replace('AES_', 'AES')
        .replaceAll('_', '-')
    : suite;

const TLSSocketClass = derive(TLSSocket, Socket, {
  ...unavailable(
    'tls.TLSSocket',
    'exportKeyingMaterial getEphemeralKeyInfo getFinished getPeerFinished getPeerX509Certificate getSharedSigalgs getX509Certificate renegotiate setMaxSendFragment',
  ),
  /** @param {any[]} args */
  connect(...args) {
    const [options, callback] = readEndpoint(args);
    if (callback) this.once('connect', callback);
    this._handle._parentWrap.connect(options);
    return this;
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
    return (
      facts && {
        name: openSslName(facts.cipher),
        standardName: facts.cipher,
        version: facts.protocol,
      }
    );
  },
  getCertificate() {
    return this._handle && (chainOf(this, false)[0] ?? {});
  },
  getPeerCertificate(detailed = false) {
    if (!this._handle) return null;
    const chain = chainOf(this, true);
    for (const [at, certificate] of detailed ? chain.entries() : []) {
      const isRoot = JSON.stringify(certificate.subject) === JSON.stringify(certificate.issuer);
      if (isRoot || chain[at + 1]) certificate.issuerCertificate = chain[at + 1] ?? certificate;
    }
    return chain[0] ?? {};
  },
  /** A client keeps no session to offer again. */
  getSession: () => undefined,
  isSessionReused: () => false,
  /** @param {string} name */
  setServername(name) {
    validateString(name, 'name');
    this.servername = name;
  },
});

/** https://nodejs.org/api/tls.html#tlsconnectoptions-callback @param {any[]} args */
function connect(...args) {
  const [endpoint, callback] = readEndpoint(args);
  const options = {
    rejectUnauthorized: require('../../node/process').env.NODE_TLS_REJECT_UNAUTHORIZED !== '0',
    checkServerIdentity: require('../../node/tls').checkServerIdentity,
    ...endpoint,
    ...args.slice(1).find((argument) => typeof argument === 'object'),
  };
  validateFunction(options.checkServerIdentity, 'options.checkServerIdentity');
  if (options.servername) validateString(options.servername, 'options.servername');
  const socket = Reflect.construct(TLSSocket, [options.socket, { ...options, isServer: false }]);
  if (callback) socket.once('secureConnect', callback);
  if (options.timeout && !options.socket) socket.setTimeout(options.timeout);
  if (socket.destroyed) return socket;
  if (!options.socket) socket.connect(options);
  else if (!socket.connecting) socket._handle?.start();
  return socket;
}

module.exports = { TLSSocket: TLSSocketClass, connect };
