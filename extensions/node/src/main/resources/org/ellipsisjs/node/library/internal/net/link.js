'use strict';
// What a socket keeps as its `_handle`: a connection of the system's. TLS has the same methods.

const loop = require('binding:loop');
const binding = require('binding:sockets');
const { socketError, translate } = require('./addresses');

/** The method by which a socket takes a chunk, or null at the end, from its handle. */
const kReceive = Symbol('receive');

class Link {
  /** @type {any} */
  socket;
  /** @type {any} */
  #link;
  #handle = loop.keepAlive();
  /** The callback of the connection or the write that is under way. @type {Done | undefined} */
  #pending;
  #reading = false;
  #referenced = true;

  /** @param {import('binding:sockets').Acceptor} acceptor */
  static accept(acceptor) {
    const link = new Link();
    link.#open((handle, listener) => binding.accept(acceptor, handle, listener));
    return link.#link ? link : undefined;
  }

  /** @param {[string, number?, string?, number?]} ends @param {Done} done gets the call that failed, and its code */
  static connect(ends, done) {
    const link = new Link();
    link.#pending = done;
    link.#open((handle, listener) => binding.connect(handle, listener, ...ends));
    return link;
  }

  /** @param {(handle: import('binding:loop').Handle, listener: import('binding:sockets').Listener) => unknown} create */
  #open(create) {
    try {
      this.#link = create(this.#handle, (event, value) => this.#onEvent(event, value));
    } finally {
      if (this.#link) this.#updateLoop();
      else loop.close(this.#handle);
    }
  }

  /** @param {string} event @param {any} value */
  #onEvent(event, value) {
    if (event === 'data') {
      this.socket[kReceive](value);
    } else if (event === 'end') {
      this.setReading(false);
      this.socket[kReceive](null);
    } else if (event === 'read') {
      this.socket.destroy(socketError(value, event));
    } else {
      this.#settle(value && socketError(value, event));
    }
  }

  /** @param {unknown} error */
  #settle(error) {
    const done = this.#pending;
    this.#pending = undefined;
    this.#updateLoop();
    done?.(error);
  }

  /** As in Node, only a socket that waits for something keeps the program alive. */
  #updateLoop() {
    const waits = this.#reading || this.#pending !== undefined;
    loop.setReferenced(this.#handle, this.#referenced && waits);
  }

  /** @param {boolean} reading */
  setReading(reading) {
    if (reading === this.#reading) return;
    this.#reading = reading;
    binding.setReading(this.#link, reading);
    this.#updateLoop();
  }

  /** @param {boolean} referenced */
  setReferenced(referenced) {
    this.#referenced = referenced;
    this.#updateLoop();
  }

  /** @param {Uint8Array} bytes @param {Done} done */
  write(bytes, done) {
    if (binding.write(this.#link, bytes)) return done();
    this.#pending = done;
    this.#updateLoop();
  }

  /** @param {Done} done */
  shutDown(done) {
    try {
      binding.shutDown(this.#link);
    } catch {
      // The peer has gone already, which reading reports.
    }
    done();
  }

  /** @param {boolean} remote */
  address(remote) {
    try {
      return binding.address(this.#link, remote);
    } catch {
      return {};
    }
  }

  /** @param {string} option @param {number} value */
  configure(option, value) {
    try {
      binding.configure(this.#link, option, value);
    } catch (error) {
      // As in Node, a connection that is lost says so when it is used.
      if (translate(error, 'setsockopt') === error) throw error;
    }
  }

  close() {
    binding.close(this.#link);
    loop.close(this.#handle);
    if (this.#pending && !this.socket.connecting)
      require('../microtasks').nextTick(this.#pending, socketError('ECANCELED', 'write'));
    this.#pending = undefined;
  }
}

module.exports = { Link, kReceive };
