'use strict';
// `send`, `disconnect` and the 'message' event, for both ends of a fork's channel.

const binding = require('binding:child');
const loop = require('binding:loop');
const { Buffer } = require('../../node/buffer');
const { codedError, invalidArgType, notAvailable } = require('../errors');
const { nextTick } = require('../microtasks');
const { callError } = require('../process/signals');

/** Tells a child the form of the messages and the address, with a colon between. */
const VARIABLE = 'ELLIPSIS_CHANNEL';
const HEADER_SIZE = 4;

/** @type {Record<string, { encode(message: unknown): Uint8Array, decode(bytes: any): unknown }>} */
const FORMS = {
  json: {
    encode: (message) => Buffer.from(JSON.stringify(message)),
    decode: (bytes) => JSON.parse(bytes.toString()),
  },
  advanced: {
    encode: (message) => require('../../node/v8').serialize(message),
    decode: (bytes) => require('../../node/v8').deserialize(bytes),
  },
};

/** Each message is its length and then its bytes. */
class Channel {
  #owner;
  #form;
  #onEnd;
  /** @type {binding.Socket | undefined} */
  #socket;
  /** @type {loop.Handle | undefined} */
  #handle;
  #referenced = true;
  #chosen = false;
  #users = 0;
  #ended = false;
  /** What waits for the connection. @type {(() => void)[]} */
  #unsent = [];
  /** What waits for a listener. @type {unknown[]} */
  #unheard = [];
  /** @type {Uint8Array[]} */
  #chunks = [];
  #size = 0;
  #needed = HEADER_SIZE;

  /** @param {any} owner the child or `process` @param {string} form @param {() => void} [onEnd] */
  constructor(owner, form, onEnd) {
    this.#owner = owner;
    this.#form = FORMS[form];
    this.#onEnd = onEnd;
    owner.connected = true;
    owner.channel = {
      ref: () => this.#choose(true),
      unref: () => this.#choose(false),
      refCounted: () => this.count(1),
      unrefCounted: () => this.count(-1),
    };
    owner.send = (/** @type {unknown} */ message, /** @type {any[]} */ ...rest) =>
      this.#send(message, rest);
    owner.disconnect = () => this.#disconnect();
    owner.on('newListener', (/** @type {unknown} */ event) => {
      if (event === 'message') nextTick(() => this.#deliver());
    });
  }

  get isOpen() {
    return this.#socket !== undefined && !this.#ended;
  }

  /** @param {binding.Socket} socket */
  attach(socket) {
    this.#socket = socket;
    this.#handle = binding.receive(socket, (bytes) => (bytes ? this.#receive(bytes) : this.end()));
    this.#setReferenced(this.#referenced);
    for (const action of this.#unsent.splice(0)) action();
  }

  /** Keeps the loop alive only while something uses the channel. @param {number} change */
  count(change) {
    this.#users += change;
    if (!this.#chosen) this.#setReferenced(this.#users > 0);
  }

  end() {
    if (this.#ended) return;
    this.#ended = true;
    if (this.#socket) binding.closeChannel(this.#socket);
    if (this.#handle) loop.close(this.#handle);
    Object.assign(this.#owner, { connected: false, channel: null });
    for (const action of this.#unsent.splice(0)) action();
    nextTick(() => {
      this.#owner.emit('disconnect');
      this.#onEnd?.();
    });
  }

  /** @param {boolean} referenced */
  #choose(referenced) {
    this.#chosen = true;
    this.#setReferenced(referenced);
  }

  /** @param {boolean} referenced */
  #setReferenced(referenced) {
    this.#referenced = referenced;
    if (this.#handle) loop.setReferenced(this.#handle, referenced);
  }

  /** @param {() => void} action */
  #whenConnected(action) {
    if (this.#socket) action();
    else this.#unsent.push(action);
  }

  /** @param {unknown} message @param {any[]} rest */
  #send(message, rest) {
    const callback = rest.find((value) => typeof value === 'function');
    if (rest[0] !== callback && rest[1] !== callback && rest[1] !== undefined)
      require('../validate').validateObject(rest[1], 'options');
    if (message === undefined)
      throw codedError('ERR_MISSING_ARGS', 'The "message" argument must be specified', TypeError);
    if (!['string', 'object', 'number', 'boolean'].includes(typeof message))
      throw invalidArgType('message', ['string', 'object', 'number', 'boolean'], message);
    if (rest[0] && rest[0] !== callback) {
      if (typeof rest[0] === 'object') throw notAvailable('Sending a handle to another process');
      throw codedError('ERR_INVALID_HANDLE_TYPE', 'This handle type cannot be sent', TypeError);
    }
    if (!this.#owner.connected) {
      const error = codedError('ERR_IPC_CHANNEL_CLOSED', 'Channel closed');
      nextTick(callback ?? (() => this.#owner.emit('error', error)), error);
      return false;
    }
    const body = this.#form.encode(message);
    const frame = Buffer.concat([Buffer.alloc(HEADER_SIZE), body]);
    new DataView(frame.buffer, frame.byteOffset).setUint32(0, body.length);
    this.#whenConnected(() => {
      const sent = this.#socket && binding.send(this.#socket, frame);
      if (callback) nextTick(callback, sent ? null : callError('EPIPE', 'write'));
    });
    return true;
  }

  #disconnect() {
    if (!this.#owner.connected) {
      const error = codedError('ERR_IPC_DISCONNECTED', 'IPC channel is already disconnected');
      return void this.#owner.emit('error', error);
    }
    this.#owner.connected = false;
    this.#whenConnected(() => this.end());
  }

  /** @param {Uint8Array} bytes */
  #receive(bytes) {
    this.#chunks.push(bytes);
    this.#size += bytes.length;
    if (this.#size < this.#needed) return;
    let data = Buffer.concat(this.#chunks);
    for (;;) {
      this.#needed =
        HEADER_SIZE + (data.length < HEADER_SIZE ? 0 : data.readUIntBE(0, HEADER_SIZE));
      if (data.length < this.#needed) break;
      /** @type {any} */
      const message = this.#form.decode(data.subarray(HEADER_SIZE, this.#needed));
      if (typeof message?.cmd === 'string' && /^NODE_./.test(message.cmd))
        nextTick(() => this.#owner.emit('internalMessage', message, undefined));
      else this.#unheard.push(message);
      data = data.subarray(this.#needed);
    }
    this.#chunks = [data];
    this.#size = data.length;
    this.#deliver();
  }

  #deliver() {
    if (this.#owner.listenerCount('message') === 0) return;
    for (const message of this.#unheard.splice(0)) nextTick(() => this.#emit(message));
  }

  /** @param {unknown} message */
  #emit(message) {
    if (!this.#owner.emit('message', message, undefined)) this.#unheard.push(message);
  }
}

/** Connects a child of `fork` to its parent. @param {any} process */
function joinParent(process) {
  const [form, address] = process.env[VARIABLE].split(/:(.*)/s);
  delete process.env[VARIABLE];
  // A shell between the two can hand the variable to more children than the one that gets through.
  const socket = binding.joinChannel(address);
  if (typeof socket === 'string') return;
  const channel = new Channel(process, form);
  channel.count(0);
  channel.attach(socket);
  for (const [event, change] of Object.entries({ newListener: 1, removeListener: -1 })) {
    process.on(event, (/** @type {unknown} */ name) => {
      if (name === 'message' || name === 'disconnect') channel.count(change);
    });
  }
}

module.exports = { Channel, VARIABLE, joinParent };
