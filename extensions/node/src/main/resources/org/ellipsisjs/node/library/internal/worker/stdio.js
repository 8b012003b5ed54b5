'use strict';
// A worker's standard streams. Its output goes straight out until its parent asks for the stream,
// and from then on over a channel of their own.

const messaging = require('binding:messaging');
const { write: writeOutput } = require('binding:process');
const process = require('../../node/process');
const { adoptPort, endpointOf } = require('../../web/message-port');
const { defineLazily } = require('../lazy');
const { Endpoint } = require('./endpoint');

const NAMES = /** @type {const} */ (['stdin', 'stdout', 'stderr']);

/** For each descriptor, 1 if it goes over the channel. @typedef {{ port: any, captured: Int32Array }} Link */

/** The parent's side. */
class Streams {
  /** @type {NodeStream[]} */
  #streams = [];
  #endpoint;
  #ended = false;

  /** @param {Record<string, unknown>} options those of the worker */
  constructor(options) {
    const [near, far] = messaging.createChannel();
    this.#endpoint = new Endpoint(near, (message) => this.#deliver(message));
    this.#endpoint.start();
    const captured = new Int32Array(new SharedArrayBuffer(4 * NAMES.length));
    captured.set(NAMES.map((name) => (options[name] ? 1 : 0)));
    /** @type {Link} */
    this.link = { port: adoptPort(far), captured };
  }

  input() {
    if (!this.link.captured[0]) return null;
    /** @param {Uint8Array | null} chunk @param {Done} callback */
    const send = (chunk, callback) => {
      this.#endpoint.post(chunk && Uint8Array.from(chunk));
      callback();
    };
    this.#streams[0] ??= new (require('../stream/writable'))({
      write: (/** @type {any} */ chunk, /** @type {string} */ _, /** @type {Done} */ callback) =>
        send(chunk, callback),
      final: (/** @type {Done} */ callback) => send(null, callback),
    });
    return this.#streams[0];
  }

  /** @param {1 | 2} fd */
  output(fd) {
    if (this.#streams[fd]) return this.#streams[fd];
    const stream = new (require('../stream/readable'))({ read() {} });
    this.#streams[fd] = stream;
    if (Atomics.exchange(this.link.captured, fd, 1) === 0)
      stream.on('data', (/** @type {unknown} */ chunk) => process[NAMES[fd]].write(chunk));
    if (this.#ended) stream.push(null);
    return stream;
  }

  /** For when the worker has ended. */
  end() {
    for (let last = this.#endpoint.receive(); last; last = this.#endpoint.receive())
      this.#deliver(last);
    this.#endpoint.close();
    this.#ended = true;
    for (const stream of this.#streams.slice(1)) stream?.push(null);
  }

  /** @param {import('./endpoint').Received} message */
  #deliver({ data }) {
    this.output(data.fd).push(data.chunk);
  }
}

/** @param {Link} link */
function inputOver({ port, captured }) {
  const receive = (/** @type {Uint8Array | null} */ chunk) => {
    if (!stream.push(chunk) || !chunk) port.off('message', receive);
  };
  const stream = new (require('../stream/readable'))({
    read: () => (captured[0] ? port.on('message', receive) : stream.push(null)),
  });
  for (const event of ['pause', 'close']) stream.on(event, () => port.unref());
  return stream.on('resume', () => port.listenerCount('message') > 0 && port.ref());
}

/** The worker's side. @param {Link} link */
function attachStreams(link) {
  defineLazily(process, { stdin: () => inputOver(link) });
  for (const fd of /** @type {const} */ ([1, 2])) {
    /** @param {number} _fd @param {any} chunk */
    const send = (_fd, chunk) => {
      if (!Atomics.load(link.captured, fd)) return writeOutput(fd, chunk);
      const copy = typeof chunk === 'string' ? chunk : Uint8Array.from(chunk);
      endpointOf(link.port).post({ fd, chunk: copy });
    };
    const console = require('binding:console');
    console.redirect(fd, { write: (/** @type {string} */ text) => send(fd, text) });
    defineLazily(process, {
      [NAMES[fd]]() {
        const options = require('../stdio').outputOptions(fd, send);
        const stream = new (require('../stream/writable'))(options);
        console.redirect(fd, stream);
        return Object.assign(stream, { _isStdio: true });
      },
    });
  }
}

module.exports = { Streams, attachStreams };
