'use strict';
// The arguments of https://nodejs.org/api/http.html#httprequesturl-options-callback

const { URL, urlToHttpOptions } = require('../../node/url');
const { codedError, invalidArgType } = require('../errors');
const { validateBoolean, validateString } = require('../validate');

/** @param {any[]} args a URL, options or both, and a callback @returns {[Record<string, any>, AnyFunction | undefined]} */
function readArguments(...args) {
  const [first, second] = args.filter((argument) => typeof argument !== 'function');
  const url = typeof first === 'string' ? new URL(first) : first;
  const options = { ...(url instanceof URL ? urlToHttpOptions(url) : url), ...second };
  return [options, args.find((argument) => typeof argument === 'function')];
}

/** @param {Record<string, any>} options @param {any} usual */
function agentOf({ agent, createConnection }, usual) {
  if (agent === false) return new usual.constructor();
  if (agent == null) return typeof createConnection === 'function' ? undefined : usual;
  if (typeof agent.addRequest === 'function') return agent;
  throw invalidArgType('options.agent', ['Agent-like Object', 'undefined', 'false'], agent);
}

/** Checks the options, and says where the request goes. @param {Record<string, any>} options */
function destinationOf(options) {
  if (options.insecureHTTPParser !== undefined)
    validateBoolean(options.insecureHTTPParser, 'options.insecureHTTPParser');
  for (const name of ['hostname', 'host', 'method'])
    if (options[name] != null) validateString(options[name], `options.${name}`);
  const usual = options._defaultAgent ?? require('../../node/http').globalAgent;
  const agent = agentOf(options, usual);
  const protocol = options.protocol || usual.protocol;
  const expected = agent?.protocol || usual.protocol;
  if (protocol !== expected) {
    const message = `Protocol "${protocol}" not supported. Expected "${expected}"`;
    throw codedError('ERR_INVALID_PROTOCOL', message, TypeError);
  }
  const defaultPort = options.defaultPort || agent?.defaultPort || usual.defaultPort;
  const port = options.port || defaultPort || 80;
  const host = options.hostname || options.host || 'localhost';
  const name = /^[^[]*:.*:/.test(host) ? `[${host}]` : host;
  return {
    agent,
    protocol,
    host,
    port,
    authority: Number(port) === defaultPort ? name : `${name}:${port}`,
  };
}

/** @param {string} path */
function checkPath(path) {
  if (/[^!-\xff]/.test(path))
    throw codedError(
      'ERR_UNESCAPED_CHARACTERS',
      'Request path contains unescaped characters',
      TypeError,
    );
  return path;
}

module.exports = { checkPath, destinationOf, readArguments };
