'use strict';
// https://nodejs.org/api/https.html

const { defineLazily } = require('../internal/lazy');
const { derive } = require('../internal/stream/base');
const http = require('./http');

/** Connections that differ in one of these must not stand in for each other. */
const SECURITY_OPTIONS =
  'ca cert key passphrase servername rejectUnauthorized minVersion maxVersion ALPNProtocols'.split(
    ' ',
  );

/** @type {WeakMap<object, number>} */
const identities = new WeakMap();
let lastIdentity = 0;

/** @param {object | undefined} value */
function identityOf(value) {
  if (value && !identities.has(value)) identities.set(value, ++lastIdentity);
  return value && identities.get(value);
}

/** @this {NodeStream} @param {object} [options] @returns {NodeStream | undefined} */
function Agent(options) {
  if (!(this instanceof Agent)) return Reflect.construct(Agent, [options]);
  http.Agent.call(this, options);
  Object.assign(this, { defaultPort: 443, protocol: 'https:' });
  return undefined;
}

const AgentClass = derive(Agent, http.Agent, {
  /** @param {unknown[]} args */
  createConnection: (...args) => require('./tls').connect(...args),
  /** @param {Record<string, any>} [options] */
  getName(options = {}) {
    const texts = SECURITY_OPTIONS.map((name) =>
      [options[name] ?? ''].flat().map((part) => part?.pem ?? part),
    );
    const objects = [options.secureContext, options.checkServerIdentity].map(identityOf);
    return [http.Agent.prototype.getName.call(this, options), ...texts, ...objects].join(':');
  },
});

const serverClass = () => require('../internal/http/secure-server').Server;

/** @param {unknown} input @param {unknown} [options] @param {AnyFunction} [callback] */
function request(input, options, callback) {
  const [given, listener] = require('../internal/http/request-options').readArguments(
    input,
    options,
    callback,
  );
  return new http.ClientRequest({ ...given, _defaultAgent: https.globalAgent }, listener);
}

/** @type {Record<string, any>} */
const https = defineLazily(
  {
    Agent: AgentClass,
    /** @param {unknown[]} args */
    createServer: (...args) => Reflect.construct(serverClass(), args),
    /** @param {unknown} input @param {unknown} [options] @param {AnyFunction} [callback] */
    get: (input, options, callback) => request(input, options, callback).end(),
    globalAgent: new AgentClass({ keepAlive: true, timeout: 5000 }),
    request,
  },
  { Server: serverClass },
);

module.exports = https;
