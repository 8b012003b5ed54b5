'use strict';
// What all streams share: the `Stream` class, their errors and their buffer sizes.

const EventEmitter = require('../../node/events');

const MESSAGES = {
  ALREADY_FINISHED: 'Cannot call %s after a stream was finished',
  CANNOT_PIPE: 'Cannot pipe, not readable',
  DESTROYED: 'Cannot call %s after a stream was destroyed',
  NULL_VALUES: 'May not write null values to stream',
  PREMATURE_CLOSE: 'Premature close',
  PUSH_AFTER_EOF: 'stream.push() after EOF',
  UNSHIFT_AFTER_END_EVENT: 'stream.unshift() after end event',
  WRITE_AFTER_END: 'write after end',
};

const errors = () => require('../errors');

/** @param {keyof typeof MESSAGES} kind */
function streamError(kind, method = '') {
  const Kind = kind === 'NULL_VALUES' ? TypeError : Error;
  return errors().codedError(`ERR_STREAM_${kind}`, MESSAGES[kind].replace('%s', method), Kind);
}

/** @param {string} method */
const notImplemented = (method) =>
  errors().codedError('ERR_METHOD_NOT_IMPLEMENTED', `The ${method}() method is not implemented`);

const calledTwice = () =>
  errors().codedError('ERR_MULTIPLE_CALLBACK', 'Callback called multiple times');

/** @param {unknown} chunk */
function toBuffer(chunk) {
  const { Buffer } = require('../../node/buffer');
  if (Buffer.isBuffer(chunk)) return chunk;
  if (ArrayBuffer.isView(chunk))
    return Buffer.from(chunk.buffer, chunk.byteOffset, chunk.byteLength);
  throw errors().invalidArgType('chunk', ['string', 'Buffer', 'TypedArray', 'DataView'], chunk);
}

const defaultMarks = { bytes: 16 * 1024, objects: 16 };

/** @param {boolean} objectMode */
const getDefaultHighWaterMark = (objectMode) => defaultMarks[objectMode ? 'objects' : 'bytes'];

/** @param {boolean} objectMode @param {number} value */
function setDefaultHighWaterMark(objectMode, value) {
  require('../validate').validateInteger(value, 'value', 0);
  defaultMarks[objectMode ? 'objects' : 'bytes'] = value;
}

/** Makes a plain function a subclass. @param {Function} child @param {any} parent @param {ThisType<NodeStream> & object} members */
function derive(child, parent, members) {
  Object.setPrototypeOf(child, parent);
  Object.setPrototypeOf(child.prototype, parent.prototype);
  for (const key of Reflect.ownKeys(members)) {
    const member = /** @type {PropertyDescriptor} */ (
      Object.getOwnPropertyDescriptor(members, key)
    );
    Object.defineProperty(child.prototype, key, { ...member, enumerable: !member.get });
  }
  return /** @type {StreamClass} */ (child);
}

/** Shows fields of a state object as getters of the stream. @param {object} prototype @param {string} state @param {Record<string, string>} fields */
function exposeState(prototype, state, fields) {
  for (const [name, field] of Object.entries(fields)) {
    Object.defineProperty(prototype, name, {
      configurable: true,
      get() {
        return this[state]?.[field];
      },
    });
  }
}

/** @this {NodeStream} @param {object} [options] */
function Stream(options) {
  EventEmitter.call(this, options);
}

const StreamClass = derive(Stream, EventEmitter, {
  /** For streams of the oldest kind, which only emit 'data' and 'end'. @param {NodeStream} target @param {{ end?: boolean }} [options] */
  pipe(target, options) {
    const subscriptions = new (require('../events/targets').Subscriptions)();
    subscriptions.add(this, 'data', (chunk) => {
      if (target.writable && target.write(chunk) === false) this.pause?.();
    });
    subscriptions.add(target, 'drain', () => this.readable && this.resume?.());
    if (!target._isStdio && options?.end !== false) {
      let ended = false;
      subscriptions.add(this, 'end', () => {
        ended = true;
        target.end();
      });
      subscriptions.add(this, 'close', () => ended || target.destroy?.());
    }
    for (const side of [this, target]) {
      subscriptions.addFirst(side, 'error', (error) => {
        subscriptions.clear();
        if (EventEmitter.prototype.listenerCount.call(side, 'error') === 0)
          side.emit('error', error);
      });
      subscriptions.add(side, 'close', () => subscriptions.clear());
    }
    subscriptions.add(this, 'end', () => subscriptions.clear());
    target.emit('pipe', this);
    return target;
  },
});

module.exports = {
  Stream: StreamClass,
  calledTwice,
  derive,
  exposeState,
  getDefaultHighWaterMark,
  notImplemented,
  setDefaultHighWaterMark,
  streamError,
  toBuffer,
};
