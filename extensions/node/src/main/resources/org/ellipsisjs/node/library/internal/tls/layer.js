'use strict';
// The `_handle` of a TLS socket: it runs a session over another stream.

const binding = require('binding:tls');
const { Buffer } = require('../../node/buffer');
const { socketError } = require('../net/addresses');
const { kReceive } = require('../net/link');

const NOTHING = new Uint8Array();

class TlsLayer {
  /** @type {any} */
  socket;
  /** @type {any} */
  session;
  established = false;
  #handshake;
  #started = false;
  #completions = 0;
  /** What a client has sent while a server's program chooses how to answer. @type {Uint8Array} */
  #early = NOTHING;
  #isChoosing = false;
  #ended = false;
  /** The write or the end that waits until the peer has been checked. @type {Done | undefined} */
  #waiting;

  /** @param {NodeStream} transport @param {InstanceType<typeof import('./handshake').Handshake>} handshake */
  constructor(transport, handshake) {
    /** Packages know the stream by this name. */
    this._parentWrap = transport;
    this.#handshake = handshake;
    transport.on('error', (/** @type {unknown} */ error) => this.socket.destroy(error));
    transport.on('close', () => this.#onClose());
  }

  /** Takes the stream's input away from its other readers, and starts the handshake. */
  start() {
    if (this.#started || this.socket.destroyed) return;
    this.#started = true;
    const transport = this._parentWrap;
    transport.unpipe?.();
    transport.removeAllListeners('data').removeAllListeners('readable');
    if (transport.readableEncoding)
      Object.assign(transport._readableState, { decoder: null, encoding: null });
    transport.allowHalfOpen = true;
    transport.on('data', (/** @type {Uint8Array} */ records) =>
      this.session ? this.#advance(records, NOTHING) : this.#awaitHello(records),
    );
    transport.on('end', () => this.#onEnd());
    transport.resume();
    if (!this.#handshake.readsHello) this.#begin();
  }

  /** @param {Uint8Array} records */
  #awaitHello(records) {
    this.#early = Buffer.concat([this.#early, records]);
    const hello = !this.#isChoosing && binding.readHello(this.#early);
    if (!hello) return;
    this.#isChoosing = true;
    this._parentWrap.pause();
    this.#handshake.greet(hello, (error) => {
      if (error || this.socket.destroyed) return void this.socket.destroy(error);
      this._parentWrap.resume();
      this.#begin();
    });
  }

  #begin() {
    try {
      this.session = this.#handshake.begin();
    } catch (error) {
      this.socket.destroy(error);
      return;
    }
    const early = this.#early;
    this.#early = NOTHING;
    this.#advance(early, NOTHING);
  }

  /** @param {Uint8Array} input @param {Uint8Array} output @param {Done} [done] */
  #advance(input, output, done) {
    const { socket, _parentWrap: transport } = this;
    if (socket.destroyed) return done?.();
    const [plain, records, completions, ended, error] = binding.advance(
      this.session,
      input,
      output,
    );
    if (records.length > 0 && transport.writable) transport.write(records, done);
    else done?.(output.length > 0 ? socketError('EPIPE', 'write') : undefined);
    while (this.#completions < completions && !error && !socket.destroyed) {
      this.established = true;
      if (++this.#completions > 1) this.#handshake.onTicket();
      else this.#handshake.onEstablished();
      if (!socket.destroyed) this.#resume();
    }
    if (plain.length > 0 && !socket.destroyed) socket[kReceive](plain);
    if (error) socket.destroy(error);
    else if (ended) this.#onEnd();
  }

  /** @param {unknown} [error] */
  #resume(error) {
    const waiting = this.#waiting;
    this.#waiting = undefined;
    waiting?.(error);
  }

  #onEnd() {
    if (this.#ended || this.socket.destroyed) return;
    this.#ended = true;
    if (this.established) this.socket[kReceive](null);
    else this.socket.destroy(this.#handshake.cutShort());
  }

  /** What has arrived whole may still be read. */
  #onClose() {
    if (!this.established) this.#onEnd();
    if (this.#ended && !this.socket.readableEnded)
      this.socket.once('end', () => this.socket.destroy());
    else this.socket.destroy();
  }

  /** @param {boolean} reading */
  setReading(reading) {
    if (!this.session) return;
    if (reading) this._parentWrap.resume();
    else this._parentWrap.pause();
  }

  /** @param {boolean} referenced */
  setReferenced(referenced) {
    this._parentWrap[referenced ? 'ref' : 'unref']?.();
  }

  /** @param {Uint8Array} bytes @param {Done} done */
  write(bytes, done) {
    if (this.established) return this.#advance(NOTHING, bytes, done);
    this.#waiting = (error) => (error ? done(error) : this.write(bytes, done));
    this.start();
  }

  /** @param {Done} done */
  shutDown(done) {
    if (this.established) {
      binding.closeOutput(this.session);
      this.#advance(NOTHING, NOTHING);
      this._parentWrap.end(() => done());
    } else {
      this.#waiting = (error) => error || this.shutDown(done);
      this.start();
    }
  }

  /** @param {boolean} remote */
  address(remote) {
    return this._parentWrap._handle?.address?.(remote) ?? {};
  }

  /** @param {string} option @param {number} value */
  configure(option, value) {
    this._parentWrap._handle?.configure?.(option, value);
  }

  close() {
    this._parentWrap.destroy();
    if (!this.#waiting) return;
    const error = socketError('ECANCELED', 'write');
    require('../microtasks').nextTick(() => this.#resume(error));
  }
}

module.exports = { TlsLayer };
