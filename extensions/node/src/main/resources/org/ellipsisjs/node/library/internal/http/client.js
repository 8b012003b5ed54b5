'use strict';
// https://nodejs.org/api/http.html#class-httpclientrequest. A request leaves when it has ended.

const binding = require('binding:http-client');
const { Buffer } = require('../../node/buffer');
const { URL, urlToHttpOptions } = require('../../node/url');
const { AbortError, codedError, invalidArgValue, notAvailable } = require('../errors');
const { nextTick } = require('../microtasks');
const { IncomingMessage } = require('./incoming');
const { OutgoingMessage, addHeaders, fieldsOf, validateHeaderName } = require('./outgoing');
const { STATUS_CODES } = require('./protocol');
const { Socket, connectionReset } = require('./socket');

const CONNECTION_OPTIONS =
  'socketPath createConnection addRequest lookup localAddress localPort ca cert key pfx secureContext checkServerIdentity'.split(
    ' ',
  );

/** @param {Record<string, any>} options */
function refuseUnavailable(options) {
  const all = [options, options.agent, options.agent?.options].filter(Boolean);
  const name = CONNECTION_OPTIONS.find((key) => all.some((source) => source[key]));
  if (name) throw notAvailable(`The request option ${name}`);
  if (options.protocol === 'https:' && all.some((source) => source.rejectUnauthorized === false)) {
    throw notAvailable('The request option rejectUnauthorized: false');
  }
}

/** @param {any[]} args a URL, options or both, and a callback @param {string} protocol @returns {Record<string, any>} */
function readOptions(args, protocol) {
  const [first, second] = args.filter((argument) => typeof argument !== 'function');
  const url = typeof first === 'string' ? new URL(first) : first;
  const options = { ...(url instanceof URL ? urlToHttpOptions(url) : url), ...second };
  options.protocol ||= protocol;
  if (options.protocol !== protocol) {
    throw codedError(
      'ERR_INVALID_PROTOCOL',
      `Protocol "${options.protocol}" not supported. Expected "${protocol}"`,
      TypeError,
    );
  }
  refuseUnavailable(options);
  return options;
}

class ClientRequest extends OutgoingMessage {
  aborted = false;
  /** @type {InstanceType<typeof IncomingMessage> | null} */
  res = null;
  /** @type {Uint8Array[]} */
  #chunks = [];
  /** @type {import('binding:http-client').Exchange | undefined} */
  #exchange;
  #origin;

  /** @param {any} input @param {any} [more] @param {AnyFunction} [callback] */
  constructor(input, more, callback, protocol = 'http:') {
    super();
    const options = readOptions([input, more], protocol);
    validateHeaderName(options.method || 'GET', 'Method');
    this.method = (options.method || 'GET').toUpperCase();
    this.path = options.path || '/';
    if (/[^!-\xff]/.test(this.path))
      throw codedError(
        'ERR_UNESCAPED_CHARACTERS',
        'Request path contains unescaped characters',
        TypeError,
      );
    this.protocol = protocol;
    this.agent = options.agent;
    this.host = `${options.hostname || options.host || 'localhost'}`;
    const name = /^[\da-f.]*:[\da-f.]*:[\da-f.:]*$/i.test(this.host) ? `[${this.host}]` : this.host;
    const url = new URL(`${protocol}//${name}:${options.port || ''}/`);
    if (url.href !== `${url.origin}/`) throw invalidArgValue('options.host', this.host);
    this.#origin = url.origin;
    addHeaders(this, options.headers);
    if (!this.hasHeader('host')) this.setHeader('Host', url.host);
    if (options.auth && !this.hasHeader('authorization'))
      this.setHeader('Authorization', `Basic ${Buffer.from(options.auth).toString('base64')}`);

    this.socket = new Socket((error) => this.destroy(error));
    this.socket.encrypted = protocol === 'https:';
    this.socket.on('timeout', () => {
      this.emit('timeout');
      this.res?.emit('timeout');
    });
    this.socket.setTimeout(options.timeout ?? options.agent?.options?.timeout ?? 0);
    const onResponse = [input, more, callback].find((argument) => typeof argument === 'function');
    if (onResponse) this.once('response', onResponse);
    if (options.signal) this.#follow(options.signal);
    nextTick(() => this.destroyed || this.emit('socket', this.socket));
  }

  abort() {
    if (!this.aborted) nextTick(() => this.emit('abort'));
    this.aborted = true;
    this.destroy();
  }

  setNoDelay() {
    this.socket.setNoDelay();
  }

  setSocketKeepAlive() {
    this.socket.setKeepAlive();
  }

  /** @param {Uint8Array} chunk @param {string} _encoding @param {Done} done */
  _write(chunk, _encoding, done) {
    this.headersSent = true;
    this.#chunks.push(Buffer.from(chunk));
    done();
  }

  /** @param {Done} done */
  _final(done) {
    this.headersSent = true;
    try {
      if (!this.path.startsWith('/'))
        throw notAvailable('A request path that does not start with a slash');
      const headers = fieldsOf(this).flat();
      if (!this.hasHeader('user-agent')) headers.push('User-Agent', 'ellipsis');
      const body = this.#chunks.length > 0 ? Buffer.concat(this.#chunks.splice(0)) : undefined;
      const exchange = binding.create(this.method, this.#origin + this.path, headers, body);
      this.#exchange = exchange;
      binding.send(exchange, false, (error, head) =>
        error ? this.destroy(error) : this.#respond(exchange, head),
      );
    } catch (error) {
      this.destroy(error);
      return;
    }
    done();
  }

  /** @param {Error | null} error @param {Done} done */
  _destroy(error, done) {
    if (this.#exchange) binding.cancel(this.#exchange);
    this.socket.setTimeout(0);
    if (!this.res?.complete) {
      this.socket.destroy(error ?? undefined);
      this.res?.destroy(connectionReset('aborted'));
    }
    if (!this.res) done(error ?? connectionReset('socket hang up'));
    else done(this.res.aborted && this.res.errored === error ? null : error);
  }

  /** The signal counts until the response has ended, not only the request. @param {any} signal */
  #follow(signal) {
    const abort = () => this.destroy(new AbortError(signal.reason));
    if (signal.aborted) nextTick(abort);
    signal.addEventListener('abort', abort);
    this.once('close', () => signal.removeEventListener('abort', abort));
  }

  /** @param {import('binding:http-client').Exchange} exchange @param {import('binding:http-client').Head} head */
  #respond(exchange, { status, headers }) {
    if (this.destroyed) return;
    /** @type {InstanceType<typeof IncomingMessage>} */
    const response = new IncomingMessage(this.socket, headers, () =>
      binding.read(exchange, (error, chunk) => {
        if (response.destroyed) return;
        this.socket.noteActivity();
        response.complete = !error && !chunk;
        if (error) response.destroy(connectionReset('aborted'));
        else response.push(chunk ?? null);
      }),
    );
    this.res = Object.assign(response, {
      req: this,
      statusCode: status,
      statusMessage: STATUS_CODES[status] ?? '',
    });
    this.socket.noteActivity();
    response.once('close', () => this.destroy());
    if (!this.emit('response', response)) response.resume();
  }
}

module.exports = { ClientRequest };
