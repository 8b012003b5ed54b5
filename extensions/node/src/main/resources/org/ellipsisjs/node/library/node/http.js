'use strict';
// https://nodejs.org/api/http.html

const { agentClass } = require('../internal/http/agent');
const { METHODS, STATUS_CODES } = require('../internal/http/protocol');
const { defineLazily } = require('../internal/lazy');

const client = () => require('../internal/http/client');
const outgoing = () => require('../internal/http/outgoing');
const server = () => require('../internal/http/server');

const Agent = agentClass('http:', 80);

/** @param {unknown} input @param {unknown} [options] @param {AnyFunction} [callback] */
const request = (input, options, callback) =>
  new (client().ClientRequest)(input, options, callback);

/** @param {unknown} input @param {unknown} [options] @param {AnyFunction} [callback] */
const get = (input, options, callback) => request(input, options, callback).end();

/** @param {unknown} [options] @param {AnyFunction} [onRequest] */
const createServer = (options, onRequest) => new (server().Server)(options, onRequest);

module.exports = defineLazily(
  {
    Agent,
    METHODS,
    STATUS_CODES,
    createServer,
    get,
    globalAgent: Agent({ keepAlive: true }),
    maxHeaderSize: 16384,
    request,
  },
  {
    ClientRequest: () => client().ClientRequest,
    IncomingMessage: () => require('../internal/http/incoming').IncomingMessage,
    OutgoingMessage: () => outgoing().OutgoingMessage,
    Server: () => server().Server,
    ServerResponse: () => require('../internal/http/server-response').ServerResponse,
    validateHeaderName: () => outgoing().validateHeaderName,
    validateHeaderValue: () => outgoing().validateHeaderValue,
  },
);
