'use strict';
// https://nodejs.org/api/http.html

const { Agent } = require('../internal/http/agent');
const { METHODS, STATUS_CODES } = require('../internal/http/protocol');
const { defineLazily } = require('../internal/lazy');

const client = () => require('../internal/http/client');
const outgoing = () => require('../internal/http/outgoing');
const server = () => require('../internal/http/server');

/** @param {unknown} input @param {unknown} [options] @param {AnyFunction} [callback] */
const request = (input, options, callback) =>
  Reflect.construct(client().ClientRequest, [input, options, callback]);

/** @param {unknown} input @param {unknown} [options] @param {AnyFunction} [callback] */
const get = (input, options, callback) => request(input, options, callback).end();

/** @param {unknown} [options] @param {AnyFunction} [onRequest] */
const createServer = (options, onRequest) =>
  Reflect.construct(server().Server, [options, onRequest]);

/** @type {Record<string, any>} */
const http = defineLazily(
  {
    Agent,
    METHODS,
    STATUS_CODES,
    createServer,
    get,
    globalAgent: new Agent({ keepAlive: true, timeout: 5000 }),
    maxHeaderSize: 16384,
    request,
  },
  {
    ClientRequest: () => client().ClientRequest,
    IncomingMessage: () => require('../internal/http/incoming').IncomingMessage,
    OutgoingMessage: () => outgoing().OutgoingMessage,
    Server: () => server().Server,
    ServerResponse: () => require('../internal/http/server-response').ServerResponse,
    validateHeaderName: () => require('../internal/http/fields').validateHeaderName,
    validateHeaderValue: () => require('../internal/http/fields').validateHeaderValue,
  },
);

module.exports = http;
