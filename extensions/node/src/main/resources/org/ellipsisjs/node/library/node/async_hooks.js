'use strict';
// https://nodejs.org/api/async_context.html. The async context is a map from storages to stores,
// which is copied and never changed.

const loop = require('binding:loop');
const { codedError, notAvailable } = require('../internal/errors');
const { validateFunction, validateString } = require('../internal/validate');

/** @typedef {Map<object, unknown> | undefined} Stores */

const currentStores = () => /** @type {Stores} */ (loop.asyncContext());

let lastId = 1;
/** The resource whose scope the running code is in. @type {AsyncResource | undefined} */
let running;

/** @returns {number} */
const executionAsyncId = () => running?.asyncId() ?? 1;

/** @param {Stores} stores @param {AnyFunction} action @param {unknown} receiver @param {unknown[]} args */
function runWith(stores, action, receiver, args) {
  const previous = loop.enterAsyncContext(stores);
  try {
    return Reflect.apply(action, receiver, args);
  } finally {
    loop.enterAsyncContext(previous);
  }
}

class AsyncLocalStorage {
  /** Replaced to disable the stores that exist. */
  #key = {};

  /** @param {AnyFunction} action */
  static bind(action) {
    return AsyncResource.bind(action);
  }

  static snapshot() {
    return AsyncLocalStorage.bind((action, ...args) => action(...args));
  }

  /** @param {unknown} store */
  #storesWith(store) {
    return new Map(currentStores()).set(this.#key, store);
  }

  getStore() {
    return currentStores()?.get(this.#key);
  }

  /** @param {unknown} store @param {AnyFunction} callback @param {unknown[]} args */
  run(store, callback, ...args) {
    return runWith(this.#storesWith(store), callback, null, args);
  }

  /** @param {AnyFunction} callback @param {unknown[]} args */
  exit(callback, ...args) {
    return this.run(undefined, callback, ...args);
  }

  /** @param {unknown} store */
  enterWith(store) {
    loop.enterAsyncContext(this.#storesWith(store));
  }

  disable() {
    this.#key = {};
  }
}

class AsyncResource {
  #stores = currentStores();
  #id = ++lastId;
  #triggerId;

  /** @param {string} type @param {number | { triggerAsyncId?: number }} [options] */
  constructor(type, options = {}) {
    validateString(type, 'type');
    const id =
      typeof options === 'number' ? options : (options.triggerAsyncId ?? executionAsyncId());
    if (!Number.isSafeInteger(id) || id < -1)
      throw codedError('ERR_INVALID_ASYNC_ID', `Invalid triggerAsyncId value: ${id}`, RangeError);
    this.#triggerId = id;
  }

  /** @param {AnyFunction} action @param {string} [type] @param {unknown} [receiver] */
  static bind(action, type = 'bound', receiver = undefined) {
    return new AsyncResource(type).bind(action, receiver);
  }

  /** @param {AnyFunction} action @param {unknown} receiver @param {unknown[]} args */
  runInAsyncScope(action, receiver, ...args) {
    const previous = running;
    running = this;
    try {
      return runWith(this.#stores, action, receiver, args);
    } finally {
      running = previous;
    }
  }

  /** @param {AnyFunction} action @param {unknown} [receiver] */
  bind(action, receiver) {
    validateFunction(action, 'fn');
    const resource = this;
    /** @this {unknown} @param {unknown[]} args */
    function bound(...args) {
      return resource.runInAsyncScope(action, receiver === undefined ? this : receiver, ...args);
    }
    return Object.defineProperties(bound, {
      length: { value: action.length },
      asyncResource: { value: this, writable: true, enumerable: true, configurable: true },
    });
  }

  /** Without hooks there is nobody to tell. */
  emitDestroy() {
    return this;
  }

  asyncId() {
    return this.#id;
  }

  triggerAsyncId() {
    return this.#triggerId;
  }
}

function createHook() {
  throw notAvailable('async_hooks.createHook');
}

module.exports = {
  AsyncLocalStorage,
  AsyncResource,
  createHook,
  executionAsyncId,
  triggerAsyncId: () => running?.triggerAsyncId() ?? 0,
};
