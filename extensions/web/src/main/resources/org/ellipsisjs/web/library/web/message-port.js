'use strict';
// https://html.spec.whatwg.org/multipage/web-messaging.html, with Node's emitter methods on a port.

const binding = require('binding:messaging');
const { Endpoint } = require('../internal/worker/endpoint');
const {
  CustomEvent,
  Event,
  EventTarget,
  LISTENERS_CHANGED,
  defineEventHandlers,
  fire,
  getEventListeners,
} = require('./events');
const {
  INTERNAL,
  defineInspection,
  defineInterface,
  requireArguments,
  requireInternal,
} = require('./idl');

/** @typedef {import('binding:messaging').Port} Port */

/** @type {WeakMap<object, InstanceType<typeof Endpoint>>} */
const endpoints = new WeakMap();

/** @param {any} port @returns {InstanceType<typeof Endpoint>} */
function endpointOf(port) {
  const endpoint = endpoints.get(port);
  if (endpoint) return endpoint;
  throw require('./idl').typeError(
    'ERR_INVALID_ARG_TYPE',
    'The "port" argument must be a MessagePort instance',
  );
}

/** @param {any} port @param {unknown} endpoint @returns {boolean} */
const ownsEndpoint = (port, endpoint) => endpoints.get(port) === endpoint;

const RECEIVED = Symbol('received');

/** @param {unknown} port @param {string} name */
function requirePort(port, name) {
  if (!(port instanceof MessagePort))
    throw require('../internal/errors').invalidArgType(name, 'MessagePort', port);
}

class MessageEvent extends Event {
  /** @type {Record<string, any>} */
  #init;

  /** @param {string} type @param {Record<string, any>} [options] */
  constructor(type, options = undefined) {
    super(type, options);
    const { data = null, origin = '', lastEventId = '', source = null, ports = [] } = options ?? {};
    this.#init = { data, origin, lastEventId, source, ports: [...ports] };
    if (source !== null) requirePort(source, 'init.source');
    for (const [i, port] of this.#init.ports.entries()) requirePort(port, `init.ports[${i}]`);
  }

  /** Unlike one that a program makes, it can hold undefined. @param {{ data: unknown }} message */
  static [RECEIVED](message) {
    const event = new MessageEvent('message', message);
    event.#init.data = message.data;
    return event;
  }

  get data() {
    return this.#init.data;
  }
  get origin() {
    return `${this.#init.origin}`;
  }
  get lastEventId() {
    return `${this.#init.lastEventId}`;
  }
  get source() {
    return this.#init.source;
  }
  get ports() {
    return this.#init.ports;
  }
}
defineInterface(MessageEvent);

/** An EventTarget with the methods of an EventEmitter. */
class NodeEventTarget extends EventTarget {
  /** The listener that stands for each one that `on` was given, by type. @type {Map<string, Map<AnyFunction, AnyFunction>>} */
  #adapters = new Map();

  /** @param {string} type @param {AnyFunction} listener */
  on(type, listener) {
    return this.#adapt(type, listener, false);
  }

  /** @param {string} type @param {AnyFunction} listener */
  addListener(type, listener) {
    return this.#adapt(type, listener, false);
  }

  /** @param {string} type @param {AnyFunction} listener */
  once(type, listener) {
    return this.#adapt(type, listener, true);
  }

  /** @param {string} type @param {AnyFunction} listener */
  off(type, listener) {
    this.removeEventListener(type, this.#adapters.get(type)?.get(listener) ?? listener);
    this.#adapters.get(type)?.delete(listener);
    return this;
  }

  /** @param {string} type @param {AnyFunction} listener */
  removeListener(type, listener) {
    return this.off(type, listener);
  }

  /** @param {string} [type] */
  removeAllListeners(type = undefined) {
    for (const name of type === undefined
      ? ['message', 'close', ...this.#adapters.keys()]
      : [type]) {
      for (const listener of getEventListeners(this, name))
        this.removeEventListener(name, listener);
      this.#adapters.delete(name);
    }
    return this;
  }

  /** @param {string} type */
  listenerCount(type) {
    return getEventListeners(this, type).length;
  }

  /** @param {string} type @param {unknown} [value] */
  emit(type, value) {
    const heard = this.listenerCount(type) > 0;
    this.dispatchEvent(
      type === 'message'
        ? MessageEvent[RECEIVED]({ data: value })
        : new CustomEvent(type, { detail: value }),
    );
    return heard;
  }

  /** @param {string} type @param {AnyFunction} listener @param {boolean} once */
  #adapt(type, listener, once) {
    require('../internal/validate').validateFunction(listener, 'listener');
    const adapters = this.#adapters.get(type) ?? new Map();
    if (adapters.has(listener)) return this;
    /** @param {any} event */
    const adapter = (event) => {
      if (once) this.off(type, listener);
      listener.call(this, event instanceof MessageEvent ? event.data : event.detail);
    };
    this.#adapters.set(type, adapters.set(listener, adapter));
    this.addEventListener(type, adapter);
    return this;
  }
}

class MessagePort extends NodeEventTarget {
  /** @param {symbol} token @param {Port} port */
  constructor(token, port) {
    requireInternal(token);
    super();
    endpoints.set(
      this,
      new Endpoint(
        port,
        (message) => fire(this, MessageEvent[RECEIVED](message)),
        () => fire(this, new Event('close')),
      ),
    );
  }

  /** @param {unknown} value @param {unknown} [transfer] */
  postMessage(value, transfer = undefined) {
    requireArguments(arguments.length, 'value');
    endpointOf(this).post(value, transfer);
  }

  start() {
    endpointOf(this).start();
  }

  /** @param {() => void} [callback] */
  close(callback = undefined) {
    if (typeof callback === 'function') this.once('close', callback);
    endpointOf(this).close();
  }

  ref() {
    endpointOf(this).setReferenced(true);
  }

  unref() {
    endpointOf(this).setReferenced(false);
  }

  /** @returns {boolean} */
  hasRef() {
    return endpointOf(this).referenced;
  }

  /** A port receives, and keeps the program alive, while it has a listener. @param {string} type */
  [LISTENERS_CHANGED](type) {
    if (type !== 'message') return;
    const listening = this.listenerCount(type) > 0;
    endpointOf(this).setReferenced(listening);
    if (listening) this.start();
    else endpointOf(this).pause();
  }
}
defineInterface(MessagePort);
defineInspection(MessagePort, (port) => {
  const endpoint = endpoints.get(port);
  return endpoint?.port ? { active: true, refed: endpoint.referenced } : { active: false };
});
defineEventHandlers(MessagePort, 'message', 'messageerror');

/** @param {Port} port @returns {MessagePort} */
const adoptPort = (port) => new MessagePort(INTERNAL, port);

class MessageChannel {
  constructor() {
    const [first, second] = binding.createChannel();
    this.port1 = adoptPort(first);
    this.port2 = adoptPort(second);
    endpointOf(this.port1).peer = endpointOf(this.port2);
    endpointOf(this.port2).peer = endpointOf(this.port1);
  }
}

class BroadcastChannel extends EventTarget {
  #name;

  /** @param {string} name */
  constructor(name) {
    requireArguments(arguments.length, 'name');
    super();
    this.#name = `${name}`;
    endpoints.set(
      this,
      new Endpoint(binding.joinBroadcast(this.#name), (message) =>
        fire(this, MessageEvent[RECEIVED](message)),
      ),
    );
    endpointOf(this).start();
    this.ref();
  }

  /** @param {any} channel */
  static #endpointOf(channel) {
    if (#name in Object(channel)) return endpointOf(channel);
    const message = 'Value of "this" must be of type BroadcastChannel';
    throw require('./idl').typeError('ERR_INVALID_THIS', message);
  }

  get name() {
    BroadcastChannel.#endpointOf(this);
    return this.#name;
  }

  /** @param {unknown} value */
  postMessage(value) {
    const endpoint = BroadcastChannel.#endpointOf(this);
    requireArguments(arguments.length, 'message');
    if (!endpoint.port)
      throw new (require('./dom-exception').DOMException)(
        'BroadcastChannel is closed.',
        'InvalidStateError',
      );
    endpoint.post(value);
  }

  close() {
    BroadcastChannel.#endpointOf(this).close();
  }

  ref() {
    BroadcastChannel.#endpointOf(this).setReferenced(true);
    return this;
  }

  unref() {
    BroadcastChannel.#endpointOf(this).setReferenced(false);
    return this;
  }
}
defineInterface(BroadcastChannel);
defineInspection(BroadcastChannel, (channel) => ({
  name: channel.name,
  active: Boolean(endpointOf(channel).port),
}));
defineEventHandlers(BroadcastChannel, 'message', 'messageerror');

module.exports = {
  BroadcastChannel,
  MessageChannel,
  MessageEvent,
  MessagePort,
  adoptPort,
  endpointOf,
  ownsEndpoint,
};
