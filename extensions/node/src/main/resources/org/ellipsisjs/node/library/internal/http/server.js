'use strict';
// https://nodejs.org/api/http.html#class-httpserver

const { now } = require('binding:loop');
const { clearInterval, setInterval } = require('../../node/timers');
const { outOfRange } = require('../errors');
const net = require('../net/server');
const { derive } = require('../stream/base');
const { validateBoolean, validateInteger, validateObject } = require('../validate');
const { Connection } = require('./connection');
const { IncomingMessage } = require('./incoming');
const { ServerResponse } = require('./server-response');

const kConnections = Symbol('connections');
const kRejection = Symbol.for('nodejs.rejection');
const kOptions = Symbol('options');
const LONGEST_CHECK_INTERVAL = 500;

/** @param {any} options @param {AnyFunction} [onRequest] @returns {[Record<string, any>, AnyFunction | undefined]} */
function readServerArguments(options, onRequest) {
  if (typeof options === 'function') return [{}, options];
  if (options != null) validateObject(options, 'options');
  return [options ?? {}, onRequest];
}

/** Makes a server of sockets speak HTTP. @param {NodeStream} server @param {string} event that brings a socket @param {Record<string, any>} given @param {AnyFunction} [onRequest] */
function serveHttp(server, event, given, onRequest) {
  for (const name of [
    'insecureHTTPParser',
    'rejectNonStandardBodyWrites',
    'requireHostHeader',
    'joinDuplicateHeaders',
  ])
    if (given[name] !== undefined) validateBoolean(given[name], `options.${name}`);
  /** @param {string} name @param {number} [usual] */
  const amount = (name, usual) => {
    if (given[name] !== undefined) validateInteger(given[name], name, 0);
    return given[name] ?? usual;
  };
  server.requestTimeout = amount('requestTimeout', 300_000);
  server.headersTimeout = amount('headersTimeout', Math.min(60_000, server.requestTimeout));
  if (server.requestTimeout > 0 && server.headersTimeout > server.requestTimeout)
    throw outOfRange('headersTimeout', '<= requestTimeout', server.headersTimeout);
  Object.assign(server, {
    keepAliveTimeout: amount('keepAliveTimeout', 5000),
    connectionsCheckingInterval: amount('connectionsCheckingInterval', 30_000),
    maxHeaderSize: amount('maxHeaderSize'),
    requireHostHeader: given.requireHostHeader ?? true,
    joinDuplicateHeaders: given.joinDuplicateHeaders,
    insecureHTTPParser: given.insecureHTTPParser,
    rejectNonStandardBodyWrites: given.rejectNonStandardBodyWrites ?? false,
    httpAllowHalfOpen: false,
    timeout: 0,
    maxHeadersCount: null,
    maxRequestsPerSocket: 0,
  });
  server[kOptions] = {
    IncomingMessage: given.IncomingMessage ?? IncomingMessage,
    ServerResponse: given.ServerResponse ?? ServerResponse,
    uniqueHeaders: given.uniqueHeaders,
  };
  server[kConnections] = new Set();
  server.on(event, (/** @type {NodeStream} */ socket) => adopt(server, socket));
  if (onRequest) server.on('request', onRequest);
}

/** One timer, which runs while there are connections, serves all their deadlines. @param {NodeStream} server @param {NodeStream} socket */
function adopt(server, socket) {
  const connections = server[kConnections];
  const options = server[kOptions];
  options.timer ??= setInterval(
    () => {
      const time = now();
      for (const connection of connections) connection.checkDeadlines(time);
    },
    Math.min(server.connectionsCheckingInterval, LONGEST_CHECK_INTERVAL),
  ).unref();
  const connection = new Connection(server, socket, options, () => {
    connections.delete(connection);
    if (connections.size > 0) return;
    clearInterval(options.timer);
    options.timer = undefined;
  });
  connections.add(connection);
}

/** What HTTP adds to a server of sockets. @type {ThisType<NodeStream> & object} */
const serverMembers = {
  /** @param {unknown} error of a listener's promise @param {string} event @param {any[]} args */
  [kRejection](error, event, ...args) {
    const response = args[1];
    if (event !== 'request') {
      net.Server.prototype[kRejection].call(this, error, event, ...args);
    } else if (response.headersSent) {
      response.destroy();
    } else {
      for (const name of response.getHeaderNames()) response.removeHeader(name);
      response.statusCode = 500;
      response.end('Internal Server Error');
    }
  },
  /** @param {Done} [callback] */
  close(callback) {
    this.closeIdleConnections();
    return net.Server.prototype.close.call(this, callback);
  },
  closeAllConnections() {
    for (const connection of this[kConnections]) connection.socket.destroy();
  },
  closeIdleConnections() {
    for (const connection of this[kConnections]) if (connection.isIdle) connection.socket.destroy();
  },
  /** @param {number} delay @param {AnyFunction} [callback] */
  setTimeout(delay, callback) {
    this.timeout = delay;
    if (callback) this.on('timeout', callback);
    return this;
  },
};

/** @this {NodeStream} @param {unknown} [options] @param {AnyFunction} [onRequest] @returns {NodeStream | undefined} */
function Server(options, onRequest) {
  if (!(this instanceof Server)) return Reflect.construct(Server, [options, onRequest]);
  const [given, listener] = readServerArguments(options, onRequest);
  net.Server.call(this, { noDelay: true, ...given, allowHalfOpen: true });
  serveHttp(this, 'connection', given, listener);
  return undefined;
}

module.exports = {
  Server: derive(Server, net.Server, serverMembers),
  readServerArguments,
  serveHttp,
  serverMembers,
};
