'use strict';
// https://nodejs.org/api/events.html#class-eventseventemitterasyncresource-extends-eventemitter

const { AsyncResource } = require('../../node/async_hooks');
const EventEmitter = require('../../node/events');
const { validateString } = require('../validate');

class EventEmitterAsyncResource extends EventEmitter {
  #resource;

  /** @param {any} [options] or a name */
  constructor(options) {
    const given = typeof options === 'string' ? { name: options } : options;
    if (new.target === EventEmitterAsyncResource) validateString(given?.name, 'options.name');
    super(given);
    const resource = Reflect.construct(AsyncResource, [given?.name || new.target.name, given]);
    this.#resource = Object.defineProperty(resource, 'eventEmitter', { value: this });
  }

  /** @param {string | symbol} name @param {unknown[]} args */
  emit(name, ...args) {
    return this.#resource.runInAsyncScope(super.emit, this, name, ...args);
  }

  emitDestroy() {
    this.#resource.emitDestroy();
  }

  get asyncId() {
    return this.#resource.asyncId();
  }

  get triggerAsyncId() {
    return this.#resource.triggerAsyncId();
  }

  get asyncResource() {
    return this.#resource;
  }
}

module.exports = { EventEmitterAsyncResource };
