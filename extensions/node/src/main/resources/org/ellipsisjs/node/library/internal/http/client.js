'use strict';
// https://nodejs.org/api/http.html#class-httpclientrequest

const { asyncContext } = require('binding:loop');
const { Buffer } = require('../../node/buffer');
const { channelNamed } = require('../channels');
const { AbortError } = require('../errors');
const { nextTick } = require('../microtasks');
const { checkDuration, connectionReset } = require('../net/addresses');
const { derive } = require('../stream/base');
const { validateInteger, validateNumber } = require('../validate');
const { Exchange } = require('./exchange');
const { validateHeaderName } = require('./fields');
const { OutgoingMessage, addHeaders, flushQueue, requireUnsent, storeHead } = require('./outgoing');
const { inContext } = require('./reader');
const { checkPath, destinationOf, readArguments } = require('./request-options');

const WITHOUT_BODY = ['GET', 'HEAD', 'DELETE', 'OPTIONS', 'TRACE', 'CONNECT'];
const kContext = Symbol('context');
const kExchange = Symbol('exchange');
const kReported = Symbol('reported');
/** The callback of `_destroy`, while it waits for the socket to close. */
const kClosing = Symbol('closing');

/** @this {NodeStream} @param {unknown} input @param {unknown} [more] @param {AnyFunction} [callback] */
function ClientRequest(input, more, callback) {
  const [options, onResponse] = readArguments(input, more, callback);
  OutgoingMessage.call(this, options);
  const { agent, protocol, host, port, authority } = destinationOf(options);
  validateHeaderName(options.method || 'GET', 'Method');
  if (options.timeout !== undefined) validateNumber(options.timeout, 'timeout');
  if (options.maxHeaderSize !== undefined)
    validateInteger(options.maxHeaderSize, 'maxHeaderSize', 0);
  Object.assign(this, {
    agent,
    protocol,
    host,
    method: (options.method || 'GET').toUpperCase(),
    path: checkPath(options.path || '/'),
    timeout: options.timeout,
    maxHeaderSize: options.maxHeaderSize,
    maxHeadersCount: null,
    insecureHTTPParser: options.insecureHTTPParser,
    joinDuplicateHeaders: options.joinDuplicateHeaders,
    [kContext]: asyncContext(),
    res: null,
    aborted: false,
    reusedSocket: false,
    shouldKeepAlive: Boolean(agent && (agent.keepAlive || Number.isFinite(agent.maxSockets))),
  });
  this.useChunkedEncodingByDefault = !WITHOUT_BODY.includes(this.method);
  addHeaders(this, options.headers);
  if ((options.setHost === undefined || options.setHost) && !this.hasHeader('host'))
    this.setHeader('Host', authority);
  if (options.auth && !this.hasHeader('authorization'))
    this.setHeader('Authorization', `Basic ${Buffer.from(options.auth).toString('base64')}`);
  if (onResponse) this.once('response', onResponse);
  if (options.signal) follow(this, options.signal);
  if (this.hasHeader('expect')) this.flushHeaders();
  connect(this, { ...options, host, port, path: options.socketPath, signal: undefined });
}

/** @param {NodeStream} request @param {Record<string, any>} options */
function connect(request, options) {
  if (request.agent) return void request.agent.addRequest(request, options);
  let answered = false;
  /** @type {Done} */
  const done = (error, socket) => {
    if (!answered) request.onSocket(socket, error);
    answered = true;
  };
  try {
    const socket = options.createConnection(options, done);
    if (socket) done(null, socket);
  } catch (error) {
    done(error);
  }
}

/** The signal counts until the response has ended, not only the request. @param {NodeStream} request @param {any} signal */
function follow(request, signal) {
  const abort = () => request.destroy(new AbortError(signal.reason));
  if (signal.aborted) abort();
  else signal.addEventListener('abort', abort);
  request.once('close', () => signal.removeEventListener('abort', abort));
}

/** @param {NodeStream} request @param {(socket: NodeStream) => void} action */
function whenConnected(request, action) {
  const { socket } = request;
  if (!socket) request.once('socket', () => whenConnected(request, action));
  else if (socket.connecting) socket.once('connect', () => action(socket));
  else if (!request[kExchange]?.isOver) action(socket);
}

const ClientRequestClass = derive(ClientRequest, OutgoingMessage, {
  /** An agent calls this with a socket, or with the reason why there is none. @param {NodeStream} socket @param {unknown} [error] */
  onSocket(socket, error) {
    if (error) return nextTick(() => this.destroy(error));
    // Until the next tick, nobody else listens for the socket's failure.
    const onEarlyError = (/** @type {unknown} */ early) => this.destroy(early);
    socket.on('error', onEarlyError);
    const begin = () => {
      if (this.destroyed)
        return void (this.agent && !socket.destroyed ? socket.emit('free') : socket.destroy());
      socket.off('error', onEarlyError);
      this.socket = socket;
      socket._httpMessage = this;
      this[kExchange] = new Exchange(this, socket);
      if (this.timeout !== undefined) socket.setTimeout?.(this.timeout);
      this.emit('socket', socket);
      flushQueue(this);
    };
    nextTick(inContext(this[kContext], begin));
  },
  _implicitHeader() {
    requireUnsent(this, 'render');
    storeHead(this, `${this.method} ${checkPath(this.path)} HTTP/1.1`);
  },
  /** @param {Done} done */
  _final(done) {
    OutgoingMessage.prototype._final.call(this, done);
    channelNamed('http.client.request.start')?.publish({ request: this });
  },

  abort() {
    if (!this.aborted) nextTick(() => this.emit('abort'));
    this.aborted = true;
    this.destroy();
  },
  /** @param {number} given @param {() => void} [callback] */
  setTimeout(given, callback) {
    const delay = checkDuration(given);
    if (callback) this.once('timeout', callback);
    whenConnected(this, (socket) => socket.setTimeout(delay));
    return this;
  },
  /** @param {() => void} [callback] */
  clearTimeout(callback) {
    this.setTimeout(0, callback);
  },
  /** @param {boolean} [enable] */
  setNoDelay(enable) {
    whenConnected(this, (socket) => socket.setNoDelay(enable));
  },
  /** @param {boolean} [enable] @param {number} [delay] */
  setSocketKeepAlive(enable, delay) {
    whenConnected(this, (socket) => socket.setKeepAlive(enable, delay));
  },
  /** A request has one error at most. @param {unknown} error */
  _report(error) {
    if (this[kReported]) return;
    this[kReported] = true;
    channelNamed('http.client.request.error')?.publish({ request: this, error });
    this.emit('error', error);
  },
  _close() {
    this[kClosing]?.();
  },
  /** @param {Error | null} error @param {Done} done */
  _destroy(error, done) {
    if (!this[kExchange]) {
      done(error ?? (this.aborted ? null : connectionReset('socket hang up')));
    } else if (this[kExchange].isOver) {
      done();
    } else {
      this[kClosing] = done;
      if (this.res?.complete) this.res.removeAllListeners('data').resume();
      this.socket.destroy(error);
    }
  },
});

module.exports = { ClientRequest: ClientRequestClass };
