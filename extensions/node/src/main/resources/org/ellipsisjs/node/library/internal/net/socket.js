'use strict';
// https://nodejs.org/api/net.html#class-netsocket

const { immediate } = require('binding:loop');
const { Buffer } = require('../../node/buffer');
const { clearTimeout, setTimeout } = require('../../node/timers');
const { channelNamed } = require('../channels');
const { codedError, invalidArgValue, notAvailable } = require('../errors');
const { nextTick } = require('../microtasks');
const { derive, toBuffer } = require('../stream/base');
const { Duplex } = require('../stream/duplex');
const { validateFunction, validateInteger } = require('../validate');
const { checkDuration, readEndpoint } = require('./addresses');
const { kReceive } = require('./link');

const kState = Symbol('socket');

class SocketState {
  /** Options of the system's socket, kept for when there is one. @type {Map<string, number>} */
  options = new Map();
  referenced = true;
  peerEnded = false;
  sent = 0;
  /** @type {any} */
  timer;
  /** @type {import('binding:sockets').Address | undefined} */
  remote;
  /** The write or the end that waits for the connection. @type {Done | undefined} */
  waiting;
  /** @type {InstanceType<typeof import('./onread').DirectReader> | undefined} */
  direct;
}

/** @this {NodeStream} @param {any} [options] @returns {NodeStream | undefined} */
function Socket(options) {
  if (!(this instanceof Socket)) return new SocketClass(options);
  if (options?.objectMode)
    throw invalidArgValue('options.objectMode', options.objectMode, 'is not supported');
  if (options?.fd !== undefined) {
    validateInteger(options.fd, 'fd', 0, 2 ** 31 - 1);
    throw notAvailable('The socket option fd');
  }
  this[kState] = new SocketState();
  if (options?.onread)
    this[kState].direct = new (require('./onread').DirectReader)(this, options.onread);
  this.connecting = false;
  this._handle = null;
  this.bytesRead = 0;
  this.server = null;
  Duplex.call(this, {
    allowHalfOpen: Boolean(options?.allowHalfOpen),
    emitClose: false,
    highWaterMark: options?.highWaterMark,
    readableHighWaterMark: options?.readableHighWaterMark,
    writableHighWaterMark: options?.writableHighWaterMark,
    signal: options?.signal,
  });
  applyOptions(this, options);
  return undefined;
}

/** @param {NodeStream} socket @param {any} options */
function applyOptions(socket, options) {
  if (options?.noDelay) socket.setNoDelay();
  if (options?.keepAlive) socket.setKeepAlive(true, options.keepAliveInitialDelay);
}

/** Gives a socket its open connection. @param {NodeStream} socket @param {any} handle */
function attach(socket, handle) {
  const state = socket[kState];
  socket._handle = handle;
  handle.socket = socket;
  socket.connecting = false;
  if (!state.referenced) handle.setReferenced(false);
  for (const [name, value] of state.options) handle.configure(name, value);
  state.timer?.refresh();
}

/** Tells the program that the connection is open, and lets its data flow. @param {NodeStream} socket */
function announce(socket) {
  attach(socket, socket._handle);
  socket.emit('connect');
  if (!socket.destroyed) resumeWaiting(socket);
  socket.emit('ready');
  if (socket.readableFlowing !== false || socket._readableState.reading) socket._read();
}

/** @param {NodeStream} socket @param {unknown} [error] */
function resumeWaiting(socket, error) {
  const { waiting } = socket[kState];
  socket[kState].waiting = undefined;
  waiting?.(error);
}

/** @param {NodeStream} socket @param {string} name @param {number} value */
function configure(socket, name, value) {
  const { options } = socket[kState];
  if (options.get(name) === value) return socket;
  options.set(name, value);
  if (!socket.connecting) socket._handle?.configure(name, value);
  return socket;
}

/** @param {NodeStream} socket @param {boolean} referenced */
function setReferenced(socket, referenced) {
  socket[kState].referenced = referenced;
  socket._handle?.setReferenced(referenced);
  return socket;
}

/** @param {NodeStream} socket */
function remoteOf(socket) {
  if (!socket.pending) socket[kState].remote ??= socket._handle.address(true);
  return socket[kState].remote;
}

const SocketClass = derive(Socket, Duplex, {
  /** @param {any[]} args */
  connect(...args) {
    const [options, callback] = readEndpoint(args);
    channelNamed('net.client.socket')?.publish({ socket: this });
    const dial = require('./dial').prepareDial(this, options);
    if (this._handle || this.connecting) {
      const code = this.connecting ? 'EALREADY' : 'EISCONN';
      return this.destroy(require('./addresses').socketError(code, 'connect'));
    }
    if (this.destroyed) {
      this._undestroy();
      this._readableState.reading = false;
      Object.assign(this[kState], { peerEnded: false, remote: undefined, sent: 0 });
      this.bytesRead = 0;
    }
    if (callback) this.once('connect', callback);
    this.connecting = true;
    applyOptions(this, options);
    dial(() => announce(this));
    return this;
  },
  /** @param {Uint8Array | null} chunk */
  [kReceive](chunk) {
    this[kState].timer?.refresh();
    if (chunk === null) this[kState].peerEnded = true;
    else this.bytesRead += chunk.length;
    if (this[kState].direct) {
      this[kState].direct.receive(chunk);
    } else if (chunk === null) {
      this.push(null);
      this.read(0);
    } else if (!this.push(toBuffer(chunk))) {
      this._handle?.setReading(false);
    }
  },

  pause() {
    if (this[kState]?.direct) this[kState].direct.isPaused = true;
    return Duplex.prototype.pause.call(this);
  },

  resume() {
    const direct = this[kState]?.direct;
    if (direct?.isPaused) {
      direct.isPaused = false;
      nextTick(() => direct.drain());
    }
    return Duplex.prototype.resume.call(this);
  },
  _read() {
    if (!this.connecting && !this[kState].peerEnded) this._handle?.setReading(true);
  },
  /** @param {any} chunk @param {any} [encoding] @param {Done} [callback] */
  write(chunk, encoding, callback) {
    if (!this.writableEnded || !this.readableEnded || this.allowHalfOpen)
      return Duplex.prototype.write.call(this, chunk, encoding, callback);
    const error = new Error('This socket has been ended by the other party');
    Object.assign(error, { code: 'EPIPE' });
    const done = typeof encoding === 'function' ? encoding : callback;
    if (typeof done === 'function') nextTick(done, error);
    this.destroy(error);
    return false;
  },
  /** @param {Uint8Array} chunk @param {string} encoding @param {Done} done */
  _write(chunk, encoding, done) {
    const state = this[kState];
    if (this.connecting) {
      state.waiting = (/** @type {unknown} */ error) =>
        error ? done(error) : this._write(chunk, encoding, done);
    } else if (this._handle) {
      state.timer?.refresh();
      this._handle.write(chunk, (/** @type {unknown} */ error) => {
        state.sent += chunk.length;
        done(error);
      });
    } else {
      done(codedError('ERR_SOCKET_CLOSED', 'Socket is closed'));
    }
  },
  /** @param {{ chunk: Uint8Array }[]} entries @param {Done} done */
  _writev(entries, done) {
    this._write(Buffer.concat(entries.map((entry) => entry.chunk)), 'buffer', done);
  },
  /** @param {Done} done */
  _final(done) {
    if (this.connecting)
      this[kState].waiting = (/** @type {unknown} */ error) => error || this._final(done);
    else if (this._handle) this._handle.shutDown(done);
    else done();
  },
  /** @param {unknown} error @param {Done} done */
  _destroy(error, done) {
    clearTimeout(this[kState].timer);
    this[kState].timer = undefined;
    this._handle?.close();
    this._handle = null;
    this.connecting = false;
    if (this[kState].waiting) {
      const message = 'Socket closed before the connection was established';
      const early = codedError('ERR_SOCKET_CLOSED_BEFORE_CONNECTION', message);
      nextTick(resumeWaiting, this, early);
    }
    done(error);
    immediate(() => this.emit('close', Boolean(error)));
    this._server?._forget(this);
  },
  destroySoon() {
    if (this.writable) this.end();
    if (this.writableFinished) this.destroy();
    else this.once('finish', this.destroy);
  },
  resetAndDestroy() {
    if (this.connecting) return this.once('connect', () => this.resetAndDestroy());
    if (!this._handle) return this.destroy(codedError('ERR_SOCKET_CLOSED', 'Socket is closed'));
    return configure(this, 'linger', 0).destroy();
  },
  /** @param {number} delay @param {AnyFunction} [callback] */
  setTimeout(delay, callback) {
    if (this.destroyed) return this;
    const duration = checkDuration(delay);
    if (callback !== undefined) validateFunction(callback, 'callback');
    const state = this[kState];
    this.timeout = delay;
    clearTimeout(state.timer);
    state.timer = delay > 0 ? setTimeout(() => this.emit('timeout'), duration).unref() : undefined;
    if (callback && delay > 0) this.once('timeout', callback);
    else if (callback) this.off('timeout', callback);
    return this;
  },
  setNoDelay(enable = true) {
    return configure(this, 'noDelay', enable ? 1 : 0);
  },
  setKeepAlive(enable = false, delay = 0) {
    if (enable && delay >= 1000) configure(this, 'TCP_KEEPIDLE', Math.floor(delay / 1000));
    return configure(this, 'keepAlive', enable ? 1 : 0);
  },
  ref() {
    return setReferenced(this, true);
  },
  unref() {
    return setReferenced(this, false);
  },
  address() {
    return this._handle?.address(false) ?? {};
  },
  get localAddress() {
    return this.address().address;
  },
  get localFamily() {
    return this.address().family;
  },
  get localPort() {
    return this.address().port;
  },
  get remoteAddress() {
    return remoteOf(this)?.address;
  },
  get remoteFamily() {
    return remoteOf(this)?.family;
  },
  get remotePort() {
    return remoteOf(this)?.port;
  },
  get bytesWritten() {
    return this[kState] && this[kState].sent + this.writableLength;
  },
  get bufferSize() {
    return this._handle || this.connecting ? this.writableLength : undefined;
  },

  get _connecting() {
    return this.connecting;
  },
  get pending() {
    return !this._handle || this.connecting;
  },
  get readyState() {
    if (this.connecting) return 'opening';
    if (this.readable) return this.writable ? 'open' : 'readOnly';
    return this.writable ? 'writeOnly' : 'closed';
  },
});

module.exports = { Socket: SocketClass, announce, attach };
