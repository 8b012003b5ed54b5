'use strict';
// https://nodejs.org/api/https.html#class-httpsserver

const { derive } = require('../stream/base');
const tls = require('../tls/server');
const { readServerArguments, serveHttp, serverMembers } = require('./server');

/** @this {NodeStream} @param {unknown} [options] @param {AnyFunction} [onRequest] @returns {NodeStream | undefined} */
function Server(options, onRequest) {
  if (!(this instanceof Server)) return Reflect.construct(Server, [options, onRequest]);
  const [given, listener] = readServerArguments(options, onRequest);
  tls.Server.call(this, {
    noDelay: true,
    ALPNProtocols: given.ALPNCallback ? undefined : ['http/1.1'],
    ...given,
    allowHalfOpen: true,
  });
  serveHttp(this, 'secureConnection', given, listener);
  this.on('tlsClientError', (/** @type {unknown[]} */ ...facts) =>
    this.emit('clientError', ...facts),
  );
  return undefined;
}

module.exports = { Server: derive(Server, tls.Server, serverMembers) };
