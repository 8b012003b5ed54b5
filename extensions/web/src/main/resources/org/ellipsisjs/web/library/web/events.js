'use strict';
// https://dom.spec.whatwg.org/#events. There is no tree, so an event only visits its target.

const { now } = require('binding:loop');
const {
  defineConstants,
  defineInterface,
  dictionary,
  isObject,
  requireArguments,
  wrongType,
} = require('./idl');

/** @typedef {{ callback: any, capture: boolean, once: boolean, passive: boolean, removed: boolean, unstoppable: boolean }} Listener */

/** A target's method that is told the type whenever its listeners change. */
const LISTENERS_CHANGED = Symbol('listenersChanged');
const AT_TARGET = 2;

/** @type {(event: Event) => { target: EventTarget | null, dispatching: boolean, canceled: boolean, stopped: boolean, halted: boolean, passive: boolean, trusted: boolean }} */
let stateOf;
/** @type {(target: EventTarget, type: string) => Listener[]} */
let listenersOf;

class Event {
  #type;
  #bubbles;
  #cancelable;
  #composed;
  #timeStamp = now();
  /** @type {ReturnType<typeof stateOf>} */
  #state = {
    target: null,
    dispatching: false,
    canceled: false,
    stopped: false,
    halted: false,
    passive: false,
    trusted: false,
  };

  /** @param {string} type @param {Record<string, any>} [options] */
  constructor(type, options = undefined) {
    requireArguments(arguments.length, 'type');
    const { bubbles, cancelable, composed } = dictionary(options, 'options');
    this.#type = `${type}`;
    this.#bubbles = Boolean(bubbles);
    this.#cancelable = Boolean(cancelable);
    this.#composed = Boolean(composed);
  }

  get type() {
    return this.#type;
  }
  get target() {
    return this.#state.target;
  }
  get srcElement() {
    return this.#state.target;
  }
  get currentTarget() {
    return this.#state.dispatching ? this.#state.target : null;
  }
  get eventPhase() {
    return this.#state.dispatching ? AT_TARGET : 0;
  }
  get bubbles() {
    return this.#bubbles;
  }
  get cancelable() {
    return this.#cancelable;
  }
  get composed() {
    return this.#composed;
  }
  get defaultPrevented() {
    return this.#state.canceled;
  }
  get returnValue() {
    return !this.#state.canceled;
  }
  get isTrusted() {
    return this.#state.trusted;
  }
  get timeStamp() {
    return this.#timeStamp;
  }
  get cancelBubble() {
    return this.#state.stopped;
  }
  set cancelBubble(value) {
    this.#state.stopped ||= Boolean(value);
  }

  composedPath() {
    return this.#state.dispatching ? [this.#state.target] : [];
  }

  /** @param {string} type */
  initEvent(type, bubbles = false, cancelable = false) {
    requireArguments(arguments.length, 'type');
    if (this.#state.dispatching) return;
    this.#type = `${type}`;
    this.#bubbles = Boolean(bubbles);
    this.#cancelable = Boolean(cancelable);
  }

  preventDefault() {
    this.#state.canceled ||= this.#cancelable && !this.#state.passive;
  }

  stopPropagation() {
    this.#state.stopped = true;
  }

  stopImmediatePropagation() {
    this.#state.stopped = true;
    this.#state.halted = true;
  }

  static {
    stateOf = (event) => event.#state;
  }
}
defineInterface(Event, 'type defaultPrevented cancelable timeStamp');
defineConstants(Event, { NONE: 0, CAPTURING_PHASE: 1, AT_TARGET, BUBBLING_PHASE: 3 });

class CustomEvent extends Event {
  #detail;

  /** @param {string} type @param {Record<string, any>} [options] */
  constructor(type, options = undefined) {
    requireArguments(arguments.length, 'type');
    super(type, options);
    this.#detail = options?.detail ?? null;
  }

  get detail() {
    return this.#detail;
  }
}
defineInterface(CustomEvent);

/** A listener's error is uncaught, but does not stop the other listeners. @param {unknown} error */
function reportLater(error) {
  require('binding:loop').enqueueTick(() => {
    throw error;
  });
}

/** @param {any} options */
const captures = (options) =>
  Boolean(isObject(options) ? Reflect.get(options, 'capture') : options);

/** An option for the host's own listeners, which others must not keep from an event. */
const UNSTOPPABLE = Symbol('unstoppable');

class EventTarget {
  /** A list is replaced, never changed, so that a dispatch can walk it. @type {Map<string, Listener[]>} */
  #listeners = new Map();

  /** @param {string} type @param {unknown} callback @param {any} [options] */
  addEventListener(type, callback, options = undefined) {
    requireArguments(arguments.length, 'type', 'listener');
    if (callback === null || callback === undefined) return;
    if (!isObject(callback)) throw wrongType('listener', 'EventListener', callback);
    const name = `${type}`;
    const { once, passive, signal } = options ?? {};
    if (signal !== undefined)
      require('../internal/validate').validateSignal(signal, 'options.signal');
    const capture = captures(options);
    if (signal?.aborted || this.#find(name, callback, capture)) return;
    const listener = {
      callback,
      capture,
      once: Boolean(once),
      passive: Boolean(passive),
      removed: false,
      unstoppable: options?.[UNSTOPPABLE] === true,
    };
    signal?.addEventListener('abort', () => this.#remove(name, listener), { once: true });
    this.#replace(name, [...listenersOf(this, name), listener]);
  }

  /** @param {string} type @param {unknown} callback @param {any} [options] */
  removeEventListener(type, callback, options = undefined) {
    requireArguments(arguments.length, 'type', 'listener');
    const listener = this.#find(`${type}`, callback, captures(options));
    if (listener) this.#remove(`${type}`, listener);
  }

  /** @param {Event} event */
  dispatchEvent(event) {
    requireArguments(arguments.length, 'event');
    if (!(event instanceof Event)) throw wrongType('event', 'Event', event);
    const state = stateOf(event);
    if (state.dispatching) {
      throw require('../internal/errors').codedError(
        'ERR_EVENT_RECURSION',
        `The event "${event.type}" is already being dispatched`,
      );
    }
    state.target = this;
    state.dispatching = true;
    for (const listener of listenersOf(this, event.type)) {
      if (listener.removed || (state.halted && !listener.unstoppable)) continue;
      if (listener.once) this.#remove(event.type, listener);
      state.passive = listener.passive;
      try {
        if (typeof listener.callback === 'function') listener.callback.call(this, event);
        else listener.callback.handleEvent?.(event);
      } catch (error) {
        reportLater(error);
      }
    }
    state.dispatching = state.passive = state.halted = false;
    return !state.canceled;
  }

  /** @param {string} type @param {unknown} callback @param {boolean} capture */
  #find(type, callback, capture) {
    return listenersOf(this, type).find((it) => it.callback === callback && it.capture === capture);
  }

  /** @param {string} type @param {Listener} listener */
  #remove(type, listener) {
    listener.removed = true;
    this.#replace(
      type,
      listenersOf(this, type).filter((other) => other !== listener),
    );
  }

  /** @param {string} type @param {Listener[]} listeners */
  #replace(type, listeners) {
    if (listeners.length > 0) this.#listeners.set(type, listeners);
    else this.#listeners.delete(type);
    /** @type {any} */ (this)[LISTENERS_CHANGED]?.(type);
  }

  static {
    listenersOf = (target, type) => target.#listeners.get(type) ?? [];
  }
}
defineInterface(EventTarget, '');

/** Dispatches an event that comes from the host. @param {EventTarget} target @param {Event} event */
function fire(target, event) {
  stateOf(event).trusted = true;
  return EventTarget.prototype.dispatchEvent.call(target, event);
}

/** Adds an attribute such as `onabort` for each type. @param {Function} Class @param {string[]} types */
function defineEventHandlers(Class, ...types) {
  for (const type of types) {
    /** @type {WeakMap<EventTarget, { handler: AnyFunction, listener: AnyFunction }>} */
    const slots = new WeakMap();
    Object.defineProperty(Class.prototype, `on${type}`, {
      get() {
        return slots.get(this)?.handler ?? null;
      },
      set(handler) {
        const slot = slots.get(this);
        if (typeof handler !== 'function') {
          this.removeEventListener(type, slot?.listener);
          slots.delete(this);
        } else if (slot) {
          slot.handler = handler;
        } else {
          /** @param {Event} event */
          const listener = (event) => slots.get(this)?.handler.call(this, event);
          slots.set(this, { handler, listener });
          this.addEventListener(type, listener);
        }
      },
      enumerable: true,
      configurable: true,
    });
  }
}

/** @param {EventTarget} target @param {string} type */
const getEventListeners = (target, type) => listenersOf(target, type).map((it) => it.callback);

module.exports = {
  UNSTOPPABLE,
  CustomEvent,
  Event,
  EventTarget,
  LISTENERS_CHANGED,
  defineEventHandlers,
  fire,
  getEventListeners,
};
