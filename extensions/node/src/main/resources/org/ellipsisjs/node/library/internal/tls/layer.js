'use strict';
// The `_handle` of a TLS socket: it runs a session over another stream.

const binding = require('binding:tls');
const { connectionReset, socketError } = require('../net/addresses');
const { kReceive } = require('../net/link');

const NOTHING = new Uint8Array();
const CUT_SHORT = 'Client network socket disconnected before secure TLS connection was established';

class TlsLayer {
  /** @type {any} */
  socket;
  /** @type {any} */
  session;
  established = false;
  #begin;
  #onEstablished;
  #ended = false;
  /** The write or the end that waits until the peer has been checked. @type {Done | undefined} */
  #waiting;

  /** @param {NodeStream} transport @param {() => import('binding:tls').Session} begin @param {() => void} onEstablished destroys the socket if it refuses the peer */
  constructor(transport, begin, onEstablished) {
    /** Packages know the stream by this name. */
    this._parentWrap = transport;
    this.#begin = begin;
    this.#onEstablished = onEstablished;
    transport.on('error', (/** @type {unknown} */ error) => this.socket.destroy(error));
    transport.on('close', () => this.#onClose());
  }

  /** Takes the stream's input away from its other readers, and starts the handshake. */
  start() {
    if (this.session || this.socket.destroyed) return;
    const transport = this._parentWrap;
    try {
      this.session = this.#begin();
    } catch (error) {
      this.socket.destroy(error);
      return;
    }
    transport.unpipe?.();
    transport.removeAllListeners('data').removeAllListeners('readable');
    if (transport.readableEncoding)
      Object.assign(transport._readableState, { decoder: null, encoding: null });
    transport.allowHalfOpen = true;
    transport.on('data', (/** @type {Uint8Array} */ records) => this.#advance(records, NOTHING));
    transport.on('end', () => this.#onEnd());
    transport.resume();
    this.#advance(NOTHING, NOTHING);
  }

  /** @param {Uint8Array} input @param {Uint8Array} output @param {Done} [done] */
  #advance(input, output, done) {
    const { socket, _parentWrap: transport } = this;
    if (socket.destroyed) return done?.();
    const [plain, records, established, ended, error] = binding.advance(
      this.session,
      input,
      output,
    );
    if (records.length > 0 && transport.writable) transport.write(records, done);
    else done?.(output.length > 0 ? socketError('EPIPE', 'write') : undefined);
    if (established && !this.established && !error) {
      this.established = true;
      this.#onEstablished();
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
    else this.socket.destroy(connectionReset(this.socket._isServer ? 'socket hang up' : CUT_SHORT));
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
