'use strict';
// https://html.spec.whatwg.org/multipage/workers.html#dedicated-workers-and-the-worker-interface

const { Child, programAt } = require('../internal/worker/child');
const { Event, EventTarget, defineEventHandlers, fire, getEventListeners } = require('./events');
const { defineInterface, requireArguments } = require('./idl');
const { MessageEvent } = require('./message-port');
const { URL } = require('./url');

class ErrorEvent extends Event {
  /** @param {unknown} error */
  constructor(error) {
    super('error', { cancelable: true });
    this.error = error;
    this.message = error instanceof Error ? error.message : String(error);
  }
}
defineInterface(ErrorEvent);

class Worker extends EventTarget {
  #child;
  #terminated = false;

  /** @param {unknown} location a URL, or a path from the working folder @param {{ name?: string, type?: string }} [options] */
  constructor(location, options = undefined) {
    requireArguments(arguments.length, 'scriptURL');
    super();
    const url = URL.parse(location);
    const program = url
      ? programAt(url, options?.type === 'module')
      : { file: require('../node/path').resolve(`${location}`) };
    this.#child = new Child({ ...program, web: true, name: `${options?.name ?? ''}` }, undefined, {
      message: (message) => {
        if (!this.#terminated) fire(this, new MessageEvent('message', message));
      },
      error: (error) => {
        if (this.#terminated) return;
        if (getEventListeners(this, 'error').length === 0) throw error;
        fire(this, new ErrorEvent(error));
      },
    });
  }

  /** @param {unknown} value @param {unknown} [transfer] */
  postMessage(value, transfer = undefined) {
    requireArguments(arguments.length, 'message');
    this.#child.endpoint.post(value, transfer);
  }

  terminate() {
    this.#terminated = true;
    this.#child.terminate();
  }
}
defineInterface(Worker);
defineEventHandlers(Worker, 'message', 'messageerror', 'error');

module.exports = { Worker };
