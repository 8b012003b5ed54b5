'use strict';
// https://nodejs.org/api/http.html#class-httpserver

const binding = require('binding:http-server');
const loop = require('binding:loop');
const EventEmitter = require('../../node/events');
const { codedError, describeType, notAvailable } = require('../errors');
const { nextTick } = require('../microtasks');

const UNAVAILABLE_EVENTS = ['upgrade', 'connect', 'checkContinue', 'checkExpectation'];

/** @param {any[]} args @returns {{ port: number, host: string | undefined }} */
function readAddress([first, second]) {
  const options =
    typeof first === 'object' && first !== null
      ? first
      : { port: first, host: typeof second === 'string' ? second : undefined };
  const port = Number(options.port ?? 0);
  if (options.path || options.fd !== undefined || (typeof first === 'string' && Number.isNaN(port)))
    throw notAvailable('Listening on a path or a descriptor');
  if (!(Number.isInteger(port) && port >= 0 && port < 65536)) {
    throw codedError(
      'ERR_SOCKET_BAD_PORT',
      `options.port should be >= 0 and < 65536. Received ${describeType(options.port)}.`,
      RangeError,
    );
  }
  return { port, host: options.host || undefined };
}

class Server extends EventEmitter {
  timeout = 0;
  /** @type {{ listener: import('binding:http-server').Listener, address: object, handle: import('binding:loop').Handle } | undefined} */
  #bound;
  /** @type {Set<any>} */
  #connections = new Set();
  #referenced = true;

  /** @param {any} [options] @param {AnyFunction} [onRequest] */
  constructor(options, onRequest) {
    super();
    for (const name of ['IncomingMessage', 'ServerResponse', 'maxHeaderSize']) {
      if (options?.[name]) throw notAvailable(`The server option ${name}`);
    }
    this.keepAliveTimeout = options?.keepAliveTimeout ?? 5000;
    this.headersTimeout = options?.headersTimeout ?? 60_000;
    const listener = typeof options === 'function' ? options : onRequest;
    if (listener) this.on('request', listener);
    this.on('newListener', (/** @type {string} */ name) => {
      if (UNAVAILABLE_EVENTS.includes(name)) throw notAvailable(`The server event ${name}`);
    });
  }

  get listening() {
    return this.#bound !== undefined;
  }

  address() {
    return this.#bound ? { ...this.#bound.address } : null;
  }

  /** @param {any[]} args */
  listen(...args) {
    if (this.#bound)
      throw codedError(
        'ERR_SERVER_ALREADY_LISTEN',
        'Listen method has been called more than once without closing.',
      );
    if (typeof args.at(-1) === 'function') this.once('listening', args.pop());
    const { port, host } = readAddress(args);
    const handle = loop.keepAlive();
    try {
      const [listener, address] = binding.listen(host, port, handle, (...client) =>
        this.#accept(...client),
      );
      this.#bound = { listener, address, handle };
      loop.setReferenced(handle, this.#referenced);
      nextTick(() => this.listening && this.emit('listening'));
    } catch (error) {
      loop.close(handle);
      nextTick(() => this.emit('error', error));
    }
    return this;
  }

  /** @param {(error?: Error) => void} [callback] */
  close(callback) {
    const bound = this.#bound;
    if (typeof callback === 'function') {
      this.once('close', () =>
        bound
          ? callback()
          : callback(codedError('ERR_SERVER_NOT_RUNNING', 'Server is not running.')),
      );
    }
    if (bound) {
      binding.stop(bound.listener);
      loop.close(bound.handle);
    }
    this.#bound = undefined;
    this.closeIdleConnections();
    this.#closeIfDrained();
    return this;
  }

  closeAllConnections() {
    for (const connection of this.#connections) connection.destroy();
  }

  closeIdleConnections() {
    for (const connection of this.#connections) if (connection.isIdle) connection.destroy();
  }

  /** @param {(error: null, count: number) => void} callback */
  getConnections(callback) {
    nextTick(callback, null, this.#connections.size);
    return this;
  }

  /** @param {number} delay @param {AnyFunction} [callback] */
  setTimeout(delay, callback) {
    this.timeout = delay;
    if (callback) this.on('timeout', callback);
    return this;
  }

  ref() {
    return this.#setReferenced(true);
  }

  unref() {
    return this.#setReferenced(false);
  }

  /** @param {boolean} referenced */
  #setReferenced(referenced) {
    this.#referenced = referenced;
    if (this.#bound) loop.setReferenced(this.#bound.handle, referenced);
    return this;
  }

  /** @param {Parameters<Parameters<typeof binding.listen>[3]>} client */
  #accept(...client) {
    const connection = new (require('./connection').Connection)(this, ...client);
    this.#connections.add(connection);
    connection.once('close', () => {
      this.#connections.delete(connection);
      this.#closeIfDrained();
    });
    this.emit('connection', connection);
  }

  #closeIfDrained() {
    if (!this.#bound && this.#connections.size === 0) nextTick(() => this.emit('close'));
  }
}

// Programs also call it without `new`.
module.exports = {
  Server: new Proxy(Server, { apply: (_class, _this, args) => new Server(...args) }),
};
