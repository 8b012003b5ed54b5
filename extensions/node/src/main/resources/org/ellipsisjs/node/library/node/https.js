'use strict';
// https://nodejs.org/api/https.html: the client alone.

const { agentClass } = require('../internal/http/agent');
const http = require('./http');

const Agent = agentClass('https:', 443);
Object.setPrototypeOf(Agent.prototype, http.Agent.prototype);

/** @param {unknown} input @param {unknown} [options] @param {AnyFunction} [callback] */
const request = (input, options, callback) =>
  new http.ClientRequest(input, options, callback, 'https:');

/** @param {unknown} input @param {unknown} [options] @param {AnyFunction} [callback] */
const get = (input, options, callback) => request(input, options, callback).end();

function createServer() {
  throw require('../internal/errors').notAvailable('https.createServer');
}

module.exports = { Agent, createServer, get, globalAgent: Agent({ keepAlive: true }), request };
