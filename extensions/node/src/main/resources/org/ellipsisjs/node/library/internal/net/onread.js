'use strict';
// The option `onread`, with which a socket's input goes to buffers of the program's.

class DirectReader {
  #socket;
  #source;
  #callback;
  /** @type {Uint8Array} */
  #buffer;
  /** What has come while the program wanted nothing. Null is the end. @type {(Uint8Array | null)[]} */
  #waiting = [];
  isPaused = false;

  /** @param {NodeStream} socket @param {{ buffer: any, callback: AnyFunction }} options */
  constructor(socket, { buffer, callback }) {
    this.#socket = socket;
    this.#source = typeof buffer === 'function' ? buffer : () => buffer;
    this.#callback = callback;
    this.#buffer = this.#source();
    if (!(this.#buffer?.length > 0))
      throw require('../errors').invalidArgValue('options.onread.buffer', buffer);
  }

  /** @param {Uint8Array | null} chunk */
  receive(chunk) {
    if (this.#waiting.push(chunk) === 1) this.drain();
  }

  drain() {
    const socket = this.#socket;
    while (this.#waiting.length > 0 && !this.isPaused && !socket.destroyed) {
      const [chunk] = this.#waiting;
      const buffer = this.#buffer;
      if (chunk && chunk.length > buffer.length) this.#waiting[0] = chunk.subarray(buffer.length);
      else this.#waiting.shift();
      if (chunk) {
        buffer.set(chunk.subarray(0, buffer.length));
        if (this.#callback.call(socket, Math.min(chunk.length, buffer.length), buffer) === false)
          this.isPaused = true;
        const next = this.#source();
        if (next?.length > 0) this.#buffer = next;
      } else {
        socket.push(null);
        socket.read(0);
      }
    }
    if (this.isPaused) socket._handle?.setReading(false);
    else socket._read();
  }
}

module.exports = { DirectReader };
