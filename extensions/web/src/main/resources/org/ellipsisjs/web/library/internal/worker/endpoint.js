'use strict';

const loop = require('binding:loop');
const binding = require('binding:messaging');
const { dataCloneError, pack, unpack } = require('../../web/structured-clone');

/** @typedef {{ data: any, ports: object[] }} Received */

/** This context's hold on a port: it delivers one message a task, once it is started. */
class Endpoint {
  /** Undefined once it is closed or transferred. @type {import('binding:messaging').Port | undefined} */
  port;
  referenced = false;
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
    const list =
      typeof transfer === 'object' && !transfer?.[Symbol.iterator] ? transfer?.transfer : transfer;
    if (
      Array.isArray(list) &&
      list.some((item) => require('../../web/message-port').ownsEndpoint(item, this))
    ) {
      throw dataCloneError('Transfer list contains source port');
    }
    const message = pack(value, list);
    if (this.port) binding.post(this.port, message);
  }

  /** @returns {Received | undefined} */
  receive() {
    const message = this.port && binding.receive(this.port);
    return message && unpack(message);
  }

  close() {
    if (this.port) binding.close(this.port);
    this.release();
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
    if (message) this.#onMessage(message);
    else if (this.port && binding.isFinished(this.port)) this.release();
  }
}

module.exports = { Endpoint };
