'use strict';
// https://nodejs.org/api/events.html. `process` is an emitter, so this file loads no other.

const errorMonitor = Symbol('events.errorMonitor');
const captureRejectionSymbol = Symbol.for('nodejs.rejection');
const kCapture = Symbol('kCapture');
const kShapeMode = Symbol('shapeMode');

/** @typedef {string | symbol} EventName */
/** @typedef {AnyFunction & { listener?: AnyFunction }} Listener */
/**
 * Libraries read `_events`, so it has Node's form: by name, one listener or an array of them.
 * @typedef {any} Emitter
 */

let defaultMaxListeners = 10;

const errors = () => require('../internal/errors');

/** @param {unknown} listener */
function checkListener(listener) {
  if (typeof listener !== 'function')
    throw errors().invalidArgType('listener', 'function', listener);
}

/** @param {unknown} value @param {string} name */
function checkLimit(value, name) {
  if (typeof value !== 'number') throw errors().invalidArgType(name, 'number', value);
  if (!(value >= 0)) throw errors().outOfRange(name, '>= 0', value);
}

/** @param {unknown} value @param {string} name */
function checkFlag(value, name) {
  if (typeof value !== 'boolean') throw errors().invalidArgType(name, 'boolean', value);
}

/** @this {Emitter} @param {{ captureRejections?: boolean }} [options] */
function EventEmitter(options) {
  EventEmitter.init.call(this, options);
}

/** @this {Emitter} @param {{ captureRejections?: boolean }} [options] */
EventEmitter.init = function (options) {
  if (this._events === undefined || this._events === Object.getPrototypeOf(this)._events) {
    forgetAll(this);
  }
  this._maxListeners = this._maxListeners || undefined;
  this[kShapeMode] = false;
  if (options?.captureRejections) checkFlag(options.captureRejections, 'options.captureRejections');
  this[kCapture] = options?.captureRejections || prototype[kCapture];
};

/** @param {Emitter} emitter */
function forgetAll(emitter) {
  emitter._events = Object.create(null);
  emitter._eventsCount = 0;
}

/** @param {Emitter} emitter @param {EventName} name @returns {Listener[]} a fresh array */
function registered(emitter, name) {
  const entry = emitter._events?.[name];
  if (entry === undefined) return [];
  return typeof entry === 'function' ? [entry] : entry.slice();
}

/** @param {Emitter} emitter @param {EventName} name @param {Listener} listener @param {boolean} first */
function add(emitter, name, listener, first) {
  checkListener(listener);
  if (emitter._events === undefined) forgetAll(emitter);
  if (emitter._events.newListener !== undefined) {
    emitter.emit('newListener', name, listener.listener ?? listener);
  }
  const events = emitter._events;
  if (events[name] === undefined) {
    events[name] = listener;
    emitter._eventsCount++;
    return emitter;
  }
  if (typeof events[name] === 'function') events[name] = [events[name]];
  const list = events[name];
  if (first) list.unshift(listener);
  else list.push(listener);
  const limit = emitter._maxListeners ?? defaultMaxListeners;
  if (limit > 0 && list.length > limit && !list.warned) {
    list.warned = true;
    require('../internal/events/reports').warnOfLeak(emitter, name, list.length, limit);
  }
  return emitter;
}

/** @param {Emitter} emitter @param {EventName} name @param {Listener} listener */
function singleUse(emitter, name, listener) {
  checkListener(listener);
  let used = false;
  /** @param {unknown[]} args */
  function onceWrapper(...args) {
    if (used) return undefined;
    used = true;
    emitter.removeListener(name, onceWrapper);
    return listener.apply(emitter, args);
  }
  onceWrapper.listener = listener;
  return onceWrapper;
}

/** @param {Emitter} emitter @param {Listener} listener @param {EventName} name @param {unknown[]} args */
function deliver(emitter, listener, name, args) {
  const result = listener.apply(emitter, args);
  if (result !== undefined && result !== null && emitter[kCapture]) {
    require('../internal/events/reports').watchResult(emitter, result, name, args, kCapture);
  }
}

/** @type {Emitter} */
const prototype = EventEmitter.prototype;
Object.defineProperty(prototype, kCapture, { value: false, writable: true });
Object.assign(prototype, {
  _events: undefined,
  _eventsCount: 0,
  _maxListeners: undefined,
  /** @param {number} n */
  setMaxListeners(n) {
    checkLimit(n, 'setMaxListeners');
    /** @type {Emitter} */ (this)._maxListeners = n;
    return this;
  },
  /** @this {Emitter} */
  getMaxListeners() {
    return this._maxListeners ?? defaultMaxListeners;
  },
  /** @this {Emitter} @param {EventName} name @param {unknown[]} args */
  emit(name, ...args) {
    if (name === 'error' && this._events?.[errorMonitor] !== undefined)
      this.emit(errorMonitor, ...args);
    const entry = this._events?.[name];
    if (entry === undefined) {
      if (name === 'error') throw require('../internal/events/reports').unhandled(args[0]);
      return false;
    }
    if (typeof entry === 'function') {
      deliver(this, entry, name, args);
    } else {
      const listeners = entry.slice();
      for (let i = 0; i < listeners.length; i++) deliver(this, listeners[i], name, args);
    }
    return true;
  },
  /** @param {EventName} name @param {Listener} listener */
  addListener(name, listener) {
    return add(this, name, listener, false);
  },
  /** @param {EventName} name @param {Listener} listener */
  prependListener(name, listener) {
    return add(this, name, listener, true);
  },
  /** @this {Emitter} @param {EventName} name @param {Listener} listener */
  once(name, listener) {
    this.on(name, singleUse(this, name, listener));
    return this;
  },
  /** @this {Emitter} @param {EventName} name @param {Listener} listener */
  prependOnceListener(name, listener) {
    this.prependListener(name, singleUse(this, name, listener));
    return this;
  },
  /** @this {Emitter} @param {EventName} name @param {Listener} listener */
  removeListener(name, listener) {
    checkListener(listener);
    const events = this._events;
    const entry = events?.[name];
    if (entry === undefined) return this;
    /** @type {Listener[]} */
    const list = typeof entry === 'function' ? [entry] : entry;
    const at = list.findLastIndex((one) => one === listener || one.listener === listener);
    if (at < 0) return this;
    const [removed] = list.splice(at, 1);
    if (list.length === 1) {
      events[name] = list[0];
    } else if (list.length === 0) {
      if (--this._eventsCount === 0) forgetAll(this);
      else delete events[name];
    }
    if (this._events.removeListener !== undefined) {
      this.emit(
        'removeListener',
        name,
        list.length === 0 ? (removed.listener ?? listener) : listener,
      );
    }
    return this;
  },
  /** @this {Emitter} @param {EventName} name */
  removeAllListeners(name) {
    if (this._events === undefined) return this;
    const observed = this._events.removeListener !== undefined;
    if (arguments.length === 0) {
      if (observed) {
        const others = Reflect.ownKeys(this._events).filter((key) => key !== 'removeListener');
        for (const key of [...others, 'removeListener']) this.removeAllListeners(key);
      }
      forgetAll(this);
    } else if (observed) {
      for (const listener of registered(this, name).reverse()) this.removeListener(name, listener);
    } else if (this._events[name] !== undefined) {
      delete this._events[name];
      this._eventsCount--;
    }
    return this;
  },
  /** @param {EventName} name */
  listeners(name) {
    return registered(this, name).map((one) => one.listener ?? one);
  },
  /** @param {EventName} name */
  rawListeners(name) {
    return registered(this, name);
  },
  /** @this {Emitter} @param {EventName} name @param {Listener} [listener] */
  listenerCount(name, listener) {
    if (listener) {
      return registered(this, name).filter((one) => one === listener || one.listener === listener)
        .length;
    }
    const entry = this._events?.[name];
    return typeof entry === 'function' ? 1 : (entry?.length ?? 0);
  },
  /** @this {Emitter} */
  eventNames() {
    return this._eventsCount > 0 ? Reflect.ownKeys(this._events) : [];
  },
});
prototype.on = prototype.addListener;
prototype.off = prototype.removeListener;

const targets = () => require('../internal/events/targets');

Object.assign(EventEmitter, {
  EventEmitter,
  usingDomains: false,
  captureRejectionSymbol,
  errorMonitor,
  /** @param {Emitter} emitter @param {EventName} name @param {object} [options] */
  once: (emitter, name, options) => targets().once(emitter, name, options),
  /** @param {Emitter} emitter @param {EventName} name @param {object} [options] */
  on: (emitter, name, options) => targets().on(emitter, name, options),
  /** @param {unknown} signal @param {AnyFunction} listener */
  addAbortListener: (signal, listener) => targets().addAbortListener(signal, listener),
  /** @param {Emitter} emitter @param {EventName} name */
  getEventListeners: (emitter, name) => targets().getEventListeners(emitter, name),
  /** @param {Emitter} emitter */
  getMaxListeners: (emitter) => targets().getMaxListeners(emitter) ?? defaultMaxListeners,
  /** @param {Emitter[]} emitters */
  setMaxListeners(n = defaultMaxListeners, ...emitters) {
    checkLimit(n, 'setMaxListeners');
    if (emitters.length === 0) defaultMaxListeners = n;
    for (const emitter of emitters) targets().setMaxListeners(emitter, n);
  },
  /** @param {Emitter} emitter @param {EventName} name */
  listenerCount: (emitter, name) =>
    (emitter.listenerCount ?? prototype.listenerCount).call(emitter, name),
});

Object.defineProperties(EventEmitter, {
  EventEmitterAsyncResource: {
    enumerable: true,
    configurable: true,
    get: () => require('../internal/events/async-resource').EventEmitterAsyncResource,
  },
  defaultMaxListeners: {
    enumerable: true,
    get: () => defaultMaxListeners,
    set(value) {
      checkLimit(value, 'defaultMaxListeners');
      defaultMaxListeners = value;
    },
  },
  captureRejections: {
    enumerable: true,
    get: () => prototype[kCapture],
    set(value) {
      checkFlag(value, 'EventEmitter.captureRejections');
      prototype[kCapture] = value;
    },
  },
});

module.exports = /** @type {EventEmitterClass} */ (/** @type {unknown} */ (EventEmitter));
