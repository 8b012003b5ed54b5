'use strict';

const loop = require('binding:loop');
const binding = require('binding:messaging');
const { dataCloneError, pack, toTransferList, unpack } = require('../../web/structured-clone');

/** @typedef {{ data: any, ports: object[] }} Received */

/** This context's hold on a port: it delivers one message a task, once it is started. */
class Endpoint {
  /** Undefined once it is closed or transferred. @type {import('binding:messaging').Port | undefined} */
  port;
  referenced = false;
  /** The other end, if both were made here. @type {Endpoint | undefined} */
  peer;
  #delivering = false;
  #closed = false;
  #handle = loop.keepAlive();
  #started = false;
  #onMessage;
  #onClose;

  /** @param {import('binding:messaging').Port} port @param {(message: Received) => void} onMessage @param {() => void} [onClose] */
  constructor(port, onMessage, onClose) {
    this.port = port;
    this.#onMessage = onMessage;
    this.#onClose = onClose;
    this.setReferenced(false);
    this.#listen();
  }

  start() {
    if (this.#started) return;
    this.#started = true;
    this.#listen();
  }

  /** Messages wait in the queue until it is started again. */
  pause() {
    this.#started = false;
  }

  /** @param {boolean} referenced */
  setReferenced(referenced) {
    this.referenced = referenced;
    loop.setReferenced(this.#handle, referenced);
  }

  /** @param {unknown} value @param {any} [transfer] a list, or options that have one */
  post(value, transfer) {
    const isOptions = typeof transfer === 'object' && !transfer?.[Symbol.iterator];
    const given = isOptions ? transfer?.transfer : transfer;
    const list =
      given === undefined
        ? []
        : toTransferList(given, isOptions ? 'options.transfer' : 'transferList');
    const lists = (/** @type {unknown} */ endpoint) =>
      list.some((item) => require('../../web/message-port').ownsEndpoint(item, endpoint));
    if (lists(this)) throw dataCloneError('Transfer list contains source port');
    const message = pack(value, list);
    if (this.peer && lists(this.peer)) {
      const loss = 'The target port was posted to itself, and the communication channel was lost';
      require('binding:process').object()?.emitWarning(loss);
      this.close();
    } else if (this.port) {
      binding.post(this.port, message);
    }
  }

  /** @returns {Received | undefined} */
  receive() {
    const message = this.port && binding.receive(this.port);
    return message && unpack(message);
  }

  close() {
    this.#closed = true;
    if (this.port) binding.close(this.port);
    // A port that its own listener closes still gives the messages that have come.
    if (!(this.#delivering && this.#onClose)) this.release();
  }

  /** Lets go of the port, which stays open for its next owner. */
  release() {
    if (!this.port) return;
    binding.release(this.port);
    this.port = undefined;
    loop.close(this.#handle);
    if (this.#onClose) loop.immediate(this.#onClose);
  }

  #listen() {
    if (this.port) binding.listen(this.port, this.#handle, () => this.#poll());
  }

  #poll() {
    const message = this.#started ? this.receive() : undefined;
    this.#delivering = true;
    try {
      if (message) this.#onMessage(message);
      else if (this.port && binding.isFinished(this.port)) this.release();
    } finally {
      this.#delivering = false;
    }
    if (this.#closed && !this.#started) this.release();
  }
}

module.exports = { Endpoint };
