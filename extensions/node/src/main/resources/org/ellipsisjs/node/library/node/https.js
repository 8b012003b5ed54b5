'use strict';
// https://nodejs.org/api/https.html

const { defineLazily } = require('../internal/lazy');
const { derive } = require('../internal/stream/base');
const http = require('./http');

/** Connections that differ in one of these must not stand in for each other. */
const SECURITY_OPTIONS =
  'ca cert key pfx passphrase crl allowPartialTrustChain rejectUnauthorized minVersion maxVersion secureProtocol secureOptions ciphers honorCipherOrder sigalgs dhparam ecdhCurve ALPNProtocols'.split(
    ' ',
  );

/** By the name of a connection, the session that the next may resume. The oldest is first. */
const kSessions = Symbol('sessions');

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
  if (!(this instanceof Agent))
    return Reflect.construct(/** @type {Function} */ (Agent), [options]);
  http.Agent.call(this, options);
  Object.assign(this, {
    defaultPort: 443,
    protocol: 'https:',
    maxCachedSessions: Reflect.get(options ?? {}, 'maxCachedSessions') ?? 100,
  });
  this[kSessions] = new Map();
  return undefined;
}

const AgentClass = derive(Agent, http.Agent, {
  /** @param {unknown[]} args */
  createConnection(...args) {
    const [options, ...rest] = /** @type {any[]} */ (args);
    const sessions = this?.[kSessions];
    if (!sessions || typeof options !== 'object' || options.socket)
      return require('./tls').connect(...args);
    const name = this.getName(options);
    const socket = require('./tls').connect({ session: sessions.get(name), ...options }, ...rest);
    socket.on('session', (/** @type {unknown} */ session) => {
      sessions.set(name, session);
      if (sessions.size > this.maxCachedSessions) sessions.delete([...sessions.keys()][0]);
    });
    return socket.once('close', (/** @type {boolean} */ failed) => failed && sessions.delete(name));
  },
  /** @param {Record<string, any>} [options] */
  getName(options = {}) {
    const texts = SECURITY_OPTIONS.map((name) =>
      [options[name] ?? ''].flat().map((part) => {
        const content = part?.pem ?? part?.buf ?? part;
        // Different bytes must not give the same text.
        return ArrayBuffer.isView(content)
          ? require('binding:bytes').decode(content, 0, Infinity, 'latin1')
          : content;
      }),
    );
    const servername = options.servername === options.host ? '' : options.servername;
    const objects = [options.secureContext, options.checkServerIdentity].map(identityOf);
    return [
      http.Agent.prototype.getName.call(this, options),
      servername,
      ...texts,
      ...objects,
    ].join(':');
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
