'use strict';
// https://fetch.spec.whatwg.org/#fetch-method, with no origin: so no CORS, cookies or cache.

const { encode } = require('binding:encoding');
const client = require('binding:http-client');
const { bytesOf } = require('../idl');
const { ReadableStream, sourceOf } = require('../streams/readable');
const { Body } = require('./body');
const { Hop } = require('./hop');
const { Request, partsOf } = require('./request');
const { fixedResponse } = require('./response');

/** Node's fetch has its own names for two failures. @param {string} message @param {any} cause */
function networkError(message, cause) {
  if (cause?.code === 'ECONNRESET')
    Object.assign(cause, {
      name: 'SocketError',
      code: 'UND_ERR_SOCKET',
      message: 'other side closed',
    });
  if (cause?.code === 'ETIMEDOUT')
    Object.assign(cause, { name: 'ConnectTimeoutError', code: 'UND_ERR_CONNECT_TIMEOUT' });
  return new TypeError(message, { cause });
}

/** @param {import('binding:http-client').Exchange} exchange @param {any} signal */
function bodyOf(exchange, signal) {
  const pull = () =>
    new Promise((resolve, reject) => {
      client.read(exchange, (error, chunk) => {
        if (error) reject(networkError('terminated', error));
        else if (source.isOpen && chunk) source.enqueue(chunk);
        else if (source.isOpen) source.close();
        resolve(undefined);
      });
    });
  const stream = new ReadableStream({ type: 'bytes', pull });
  const source = sourceOf(stream);
  const abort = () => source.fail(signal.reason);
  const release = () => {
    signal?.removeEventListener('abort', abort);
    client.cancel(exchange);
  };
  signal?.addEventListener('abort', abort);
  source.ended.promise.then(release, release);
  return new Body(undefined, stream);
}

/** Sends each part when the one before has gone. @param {import('binding:http-client').Exchange} exchange @param {import('./body').PartReader} parts */
async function upload(exchange, parts) {
  try {
    for (;;) {
      const { done, value } = await parts.read();
      const part = done ? undefined : typeof value === 'string' ? encode(value) : bytesOf(value);
      if (!done && !part) throw new TypeError('Received non-Uint8Array chunk');
      const more = await new Promise((resolve, reject) =>
        client.write(exchange, part, (error, open) => (error ? reject(error) : resolve(open))),
      );
      if (done || !more) return;
    }
  } catch (error) {
    client.cancel(exchange);
    throw error;
  } finally {
    parts.cancel().catch(() => {});
  }
}

/** @template T @param {Promise<T>} step @param {any} signal @returns {Promise<T>} */
function unlessAborted(step, signal) {
  if (!signal) return step;
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    step.then(resolve, reject).then(() => signal.removeEventListener('abort', abort));
  });
}

/** @param {InstanceType<typeof Hop>} hop @param {any} signal @param {string} [redirectMode] */
async function send(hop, signal, redirectMode) {
  if (hop.isLocal) {
    const [head, bytes] = hop.readLocal();
    return fixedResponse(hop.facts(head), head.headers, new Body(bytes));
  }
  for (;;) {
    const exchange = hop.createExchange();
    let body = null;
    try {
      /** @type {Promise<import('binding:http-client').Head>} */
      const reply = new Promise((resolve, reject) => {
        client.send(exchange, true, (error, head) => (error ? reject(error) : resolve(head)));
        if (hop.parts) upload(exchange, hop.parts).catch(reject);
      });
      const head = await unlessAborted(reply, signal);
      if (hop.redirect(head, redirectMode)) continue;
      if (hop.expectsBody(head)) body = bodyOf(exchange, signal);
      return fixedResponse(hop.facts(head), head.headers, body);
    } finally {
      if (!body) client.cancel(exchange);
    }
  }
}

/** @param {unknown} input @param {Record<string, any>} [init] */
async function fetch(input, init = undefined) {
  const request = new Request(input, init);
  const { body, signal } = partsOf(request);
  if (signal?.aborted) throw signal.reason;
  if (Reflect.get(request, 'integrity'))
    throw require('../../internal/errors').notAvailable('The fetch option integrity');
  if (init?.dispatcher)
    throw require('../../internal/errors').notAvailable('The fetch option dispatcher');
  try {
    const bytes = body?.bytes ? await unlessAborted(body.consume(), signal) : undefined;
    const hop = new Hop(request.method, request.url, request.headers, bytes);
    if (body && !bytes) hop.parts = body.takeReader();
    return await send(hop, signal, Reflect.get(request, 'redirect'));
  } catch (error) {
    throw signal?.aborted ? signal.reason : networkError('fetch failed', error);
  }
}

module.exports = { fetch, send };
