'use strict';
// https://nodejs.org/api/diagnostics_channel.html.

const { channels } = require('../internal/channels');
const { invalidArgType } = require('../internal/errors');
const { nextTick } = require('../internal/microtasks');
const { validateFunction } = require('../internal/validate');

/** A subscriber's failure is not the publisher's. @param {unknown} error */
const throwLater = (error) =>
  nextTick(() => {
    throw error;
  });

class Channel {
  /** Replaced on each change, so that one during a message does not affect it. @type {AnyFunction[]} */
  #subscribers = [];
  /** @type {Map<any, AnyFunction>} */
  #stores = new Map();

  /** @param {string | symbol} name */
  constructor(name) {
    this.name = name;
    channels.set(name, this);
  }

  get hasSubscribers() {
    return this.#subscribers.length > 0 || this.#stores.size > 0;
  }

  /** @param {AnyFunction} subscription */
  subscribe(subscription) {
    validateFunction(subscription, 'subscription');
    this.#subscribers = [...this.#subscribers, subscription];
  }

  /** @param {AnyFunction} subscription */
  unsubscribe(subscription) {
    const place = this.#subscribers.indexOf(subscription);
    this.#subscribers = this.#subscribers.filter((_, index) => index !== place);
    return place >= 0;
  }

  /** @param {unknown} message */
  publish(message) {
    for (const subscription of this.#subscribers) {
      try {
        subscription(message, this.name);
      } catch (error) {
        throwLater(error);
      }
    }
  }

  /** @param {unknown} store @param {AnyFunction} [transform] */
  bindStore(store, transform = (message) => message) {
    this.#stores.set(store, transform);
  }

  /** @param {unknown} store */
  unbindStore(store) {
    return this.#stores.delete(store);
  }

  /** @param {unknown} message @param {AnyFunction} body @param {unknown} [self] @param {unknown[]} values */
  runStores(message, body, self, ...values) {
    let run = () => {
      this.publish(message);
      return Reflect.apply(body, self, values);
    };
    for (const [store, transform] of this.#stores) {
      try {
        run = store.run.bind(store, transform(message), run);
      } catch (error) {
        throwLater(error);
      }
    }
    return run();
  }
}

/** @param {string | symbol} name @returns {Channel} */
function channel(name) {
  if (typeof name !== 'string' && typeof name !== 'symbol')
    throw invalidArgType('channel', ['string', 'symbol'], name);
  return channels.get(name) ?? new Channel(name);
}

const EVENTS = /** @type {const} */ (['start', 'end', 'asyncStart', 'asyncEnd', 'error']);

/** @typedef {(typeof EVENTS)[number]} TraceEvent */
/** @typedef {{ result?: unknown, error?: unknown }} Trace */

class TracingChannel {
  /** @param {string | Record<TraceEvent, Channel>} source a name, or the channels */
  constructor(source) {
    if (typeof source !== 'string' && typeof source !== 'object')
      throw invalidArgType('nameOrChannels', ['string', 'TracingChannel', 'Object'], source);
    /** @param {TraceEvent} event */
    const channelOf = (event) => {
      if (typeof source === 'string') return channel(`tracing:${source}:${event}`);
      if (Object.getPrototypeOf(source[event]) === Channel.prototype) return source[event];
      throw invalidArgType(`nameOrChannels.${event}`, 'Channel', source[event]);
    };
    this.start = channelOf('start');
    this.end = channelOf('end');
    this.asyncStart = channelOf('asyncStart');
    this.asyncEnd = channelOf('asyncEnd');
    this.error = channelOf('error');
  }

  get hasSubscribers() {
    return EVENTS.some((event) => this[event].hasSubscribers);
  }

  /** @param {Partial<Record<TraceEvent, AnyFunction>>} handlers */
  subscribe(handlers) {
    for (const event of EVENTS) if (handlers[event]) this[event].subscribe(handlers[event]);
  }

  /** @param {Partial<Record<TraceEvent, AnyFunction>>} handlers */
  unsubscribe(handlers) {
    return EVENTS.map(
      (event) => !handlers[event] || this[event].unsubscribe(handlers[event]),
    ).every(Boolean);
  }

  /** @param {Trace} trace @param {unknown} error */
  #fail(trace, error) {
    trace.error = error;
    this.error.publish(trace);
  }

  /** @param {Trace} trace @param {() => unknown} call */
  #traceCall(trace, call) {
    return this.start.runStores(trace, () => {
      try {
        return call();
      } catch (error) {
        this.#fail(trace, error);
        throw error;
      } finally {
        this.end.publish(trace);
      }
    });
  }

  /** @param {AnyFunction} body @param {Trace} [trace] @param {unknown} [self] @param {unknown[]} values */
  traceSync(body, trace = {}, self = undefined, ...values) {
    if (!this.hasSubscribers) return Reflect.apply(body, self, values);
    return this.#traceCall(trace, () => {
      trace.result = Reflect.apply(body, self, values);
      return trace.result;
    });
  }

  /** @param {AnyFunction} body @param {Trace} [trace] @param {unknown} [self] @param {unknown[]} values */
  tracePromise(body, trace = {}, self = undefined, ...values) {
    if (!this.hasSubscribers) return Reflect.apply(body, self, values);
    /** @param {unknown} promise */
    const follow = async (promise) => {
      try {
        trace.result = await promise;
        return trace.result;
      } catch (error) {
        this.#fail(trace, error);
        throw error;
      } finally {
        this.asyncStart.publish(trace);
        this.asyncEnd.publish(trace);
      }
    };
    return this.#traceCall(trace, () => follow(Reflect.apply(body, self, values)));
  }

  /** @param {AnyFunction} body @param {number} [position] that of the callback @param {Trace} [trace] @param {unknown} [self] @param {any[]} values */
  traceCallback(body, position = -1, trace = {}, self = undefined, ...values) {
    if (!this.hasSubscribers) return Reflect.apply(body, self, values);
    const callback = values.at(position);
    validateFunction(callback, 'callback');
    const tracing = this;
    /** @this {unknown} @param {unknown[]} outcome */
    function traced(...outcome) {
      if (outcome[0]) tracing.#fail(trace, outcome[0]);
      else trace.result = outcome[1];
      return tracing.asyncStart.runStores(trace, () => {
        try {
          return Reflect.apply(callback, this, outcome);
        } finally {
          tracing.asyncEnd.publish(trace);
        }
      });
    }
    values.splice(position, 1, traced);
    return this.#traceCall(trace, () => Reflect.apply(body, self, values));
  }
}

/** @param {string | symbol} name @param {AnyFunction} subscription */
const subscribe = (name, subscription) => channel(name).subscribe(subscription);

/** @param {string | symbol} name @param {AnyFunction} subscription */
const unsubscribe = (name, subscription) => channel(name).unsubscribe(subscription);

/** @param {string | symbol} name */
const hasSubscribers = (name) => channels.get(name)?.hasSubscribers ?? false;

/** @param {string | Record<TraceEvent, Channel>} source */
const tracingChannel = (source) => new TracingChannel(source);

module.exports = { Channel, channel, hasSubscribers, subscribe, tracingChannel, unsubscribe };
