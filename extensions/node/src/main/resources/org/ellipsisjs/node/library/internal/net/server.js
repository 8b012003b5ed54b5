'use strict';
// https://nodejs.org/api/net.html#class-netserver

const loop = require('binding:loop');
const binding = require('binding:sockets');
const EventEmitter = require('../../node/events');
const { channelNamed } = require('../channels');
const { codedError, invalidArgType, invalidArgValue, notAvailable } = require('../errors');
const { nextTick } = require('../microtasks');
const { derive } = require('../stream/base');
const { validateSignal } = require('../validate');
const { isIP, readEndpoint, toPort, translate } = require('./addresses');
const { Link } = require('./link');
const { Socket, attach } = require('./socket');

const BACKLOG = 511;
const kOptions = Symbol('options');
const kReferenced = Symbol('referenced');
/** The call of `listen` that waits for its host's address. */
const kAttempt = Symbol('attempt');

/** @this {NodeStream} @param {any} [options] @param {AnyFunction} [onConnection] @returns {NodeStream | undefined} */
function Server(options, onConnection) {
  if (!(this instanceof Server)) return Reflect.construct(Server, [options, onConnection]);
  EventEmitter.call(this);
  const listener = typeof options === 'function' ? options : onConnection;
  const given = typeof options === 'function' ? {} : (options ?? {});
  if (typeof given !== 'object') throw invalidArgType('options', 'object', options);
  if (given.blockList) throw notAvailable('The server option blockList');
  const { noDelay, keepAlive, keepAliveInitialDelay, highWaterMark } = given;
  Object.assign(this, {
    [kOptions]: { noDelay, keepAlive, keepAliveInitialDelay, highWaterMark },
    [kReferenced]: true,
  });
  Object.assign(this, {
    allowHalfOpen: Boolean(given.allowHalfOpen),
    pauseOnConnect: Boolean(given.pauseOnConnect),
    noDelay: Boolean(noDelay),
    keepAlive: Boolean(keepAlive),
    _handle: null,
    _connections: 0,
  });
  if (listener) this.on('connection', listener);
  return undefined;
}

/** @param {NodeStream} server @param {string | undefined} host or a path @param {number | undefined} port @param {number} backlog @param {number} [access] the bits that a path's mode gains */
function bind(server, host, port, backlog, access) {
  const handle = loop.keepAlive();
  try {
    const [acceptor, address] = binding.listen(handle, () => accept(server), host, port, backlog);
    server._handle = { acceptor, handle, address: port === undefined ? host : address };
    loop.setReferenced(handle, server[kReferenced]);
    if (access && host) widenAccess(host, access);
    channelNamed('tracing:net.server.listen:asyncEnd')?.publish({ server });
    nextTick(() => server.listening && server.emit('listening'));
  } catch (error) {
    if (server._handle) binding.stop(server._handle.acceptor);
    server._handle = null;
    loop.close(handle);
    const failure = translate(error, 'listen', host ?? '::', port);
    channelNamed('tracing:net.server.listen:error')?.publish({ server, error: failure });
    nextTick(() => server.emit('error', failure));
  }
}

/** @param {string} path @param {number} bits */
function widenAccess(path, bits) {
  const fs = require('../../node/fs');
  fs.chmodSync(path, (fs.statSync(path).mode & 0o777) | bits);
}

/** @param {NodeStream} server */
function accept(server) {
  let link;
  try {
    link = Link.accept(server._handle.acceptor);
  } catch (error) {
    server.emit('error', translate(error, 'accept'));
  }
  if (!link) return;
  const socket = new Socket({ ...server[kOptions], allowHalfOpen: server.allowHalfOpen });
  attach(socket, link);
  if (server._connections >= server.maxConnections) {
    const { localAddress, localPort, localFamily, remoteAddress, remotePort, remoteFamily } =
      socket;
    const ends = { localAddress, localPort, localFamily, remoteAddress, remotePort, remoteFamily };
    socket.destroy();
    server.emit('drop', ends);
    return;
  }
  server._connections++;
  socket.server = server;
  socket._server = server;
  if (server.pauseOnConnect) socket.pause();
  else socket.read(0);
  server.emit('connection', socket);
  channelNamed('net.server.socket')?.publish({ socket });
}

/** @param {NodeStream} server */
function closeIfDrained(server) {
  if (!server._handle && server._connections === 0) nextTick(() => server.emit('close'));
}

/** @param {NodeStream} server @param {boolean} referenced */
function setReferenced(server, referenced) {
  server[kReferenced] = referenced;
  if (server._handle) loop.setReferenced(server._handle.handle, referenced);
  return server;
}

/** @param {NodeStream} server @param {any} signal */
function closeOnAbort(server, signal) {
  validateSignal(signal, 'options.signal');
  const close = () => server.close();
  if (signal.aborted) nextTick(close);
  signal.addEventListener('abort', close);
  server.once('close', () => signal.removeEventListener('abort', close));
}

const ServerClass = derive(Server, EventEmitter, {
  /** @param {any[]} args */
  listen(...args) {
    if (this._handle) {
      const message = 'Listen method has been called more than once without closing.';
      throw codedError('ERR_SERVER_ALREADY_LISTEN', message);
    }
    const [options, callback] = readEndpoint(args);
    channelNamed('tracing:net.server.listen:asyncStart')?.publish({ server: this, options });
    for (const name of ['fd', 'handle', '_handle', 'ipv6Only'])
      if (options[name] != null && options[name] !== false)
        throw notAvailable(`Listening with the option ${name}`);
    const onPath = typeof options.path === 'string' && options.port == null;
    if (!onPath && !('port' in options))
      throw invalidArgValue('options', options, 'must have the property "port" or "path"');
    const port = onPath ? undefined : toPort(options.port ?? 0, 'options.port');
    const host = onPath ? options.path : options.host || undefined;
    const backlog = options.backlog || args.slice(1).find(Number.isInteger) || BACKLOG;
    if (callback) this.once('listening', callback);
    if (options.signal !== undefined) closeOnAbort(this, options.signal);
    this[kAttempt] = args;
    if (onPath || host === undefined || isIP(host)) {
      const access = (options.readableAll ? 0o444 : 0) | (options.writableAll ? 0o222 : 0);
      bind(this, host, port, backlog, onPath ? access : 0);
      return this;
    }
    require('../../node/dns').lookup(
      host,
      (/** @type {unknown} */ error, /** @type {string} */ address) => {
        if (this[kAttempt] !== args) return;
        if (error) this.emit('error', error);
        else bind(this, address, port, backlog);
      },
    );
    return this;
  },
  /** @param {Done} [callback] */
  close(callback) {
    const bound = this._handle;
    if (typeof callback === 'function') {
      this.once('close', () =>
        bound
          ? callback.call(this)
          : callback(codedError('ERR_SERVER_NOT_RUNNING', 'Server is not running.')),
      );
    }
    if (bound) {
      binding.stop(bound.acceptor);
      loop.close(bound.handle);
    }
    this._handle = null;
    this[kAttempt] = undefined;
    closeIfDrained(this);
    return this;
  },
  async [Symbol.asyncDispose]() {
    if (this._handle) await new Promise((resolve) => this.close(resolve));
  },
  /** @param {unknown} error of a listener's promise @param {string} event @param {NodeStream} socket */
  [EventEmitter.captureRejectionSymbol](error, event, socket) {
    if (event === 'connection' || event === 'secureConnection') socket.destroy(error);
    else this.emit('error', error);
  },
  /** @param {NodeStream} socket one that has closed */
  _forget(socket) {
    socket._server = null;
    this._connections--;
    closeIfDrained(this);
  },
  address() {
    const address = this._handle?.address ?? null;
    return typeof address === 'object' && address !== null ? { ...address } : address;
  },
  /** @param {Done} callback */
  getConnections(callback) {
    nextTick(callback, null, this._connections);
    return this;
  },
  ref() {
    return setReferenced(this, true);
  },
  unref() {
    return setReferenced(this, false);
  },
  get listening() {
    return Boolean(this._handle);
  },
});

module.exports = { Server: ServerClass };
