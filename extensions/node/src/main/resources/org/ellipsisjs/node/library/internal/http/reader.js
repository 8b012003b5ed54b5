'use strict';
// Feeds a socket's input to the parser, and hands out the parts of its messages.

const binding = require('binding:http-parser');
const { asyncContext, enterAsyncContext } = require('binding:loop');

/**
 * @typedef {object} Receiver
 * @property {(part: Extract<import('binding:http-parser').Part, ['start', ...any[]]>) => void} onStart
 * @property {(chunk: Uint8Array) => void} onContent
 * @property {(trailers: string[]) => void} onEnd
 * @property {(error: Error) => void} onError
 */

class MessageReader {
  #parser;
  #receiver;
  /** @type {Uint8Array | undefined} */
  #input;
  #offset = 0;
  #stopped = false;

  /** @param {Receiver} receiver @param {NodeStream} owner a server or a request @param {string} [method] of the request, to read responses */
  constructor(receiver, { maxHeaderSize, insecureHTTPParser }, method) {
    this.#receiver = receiver;
    this.#parser = binding.create(
      maxHeaderSize || require('../../node/http').maxHeaderSize,
      method,
      insecureHTTPParser,
    );
  }

  /** @param {Uint8Array} input */
  feed(input) {
    this.#input = input;
    this.#offset = 0;
    while (!this.#stopped) {
      const part = binding.next(this.#parser, input, this.#offset);
      if (!part) break;
      this.#offset = part[1];
      this.#dispatch(part);
    }
    this.#input = undefined;
  }

  /** Whether the chunk in hand holds the beginning of another message. */
  get hasMore() {
    const input = this.#input;
    return (
      input !== undefined &&
      this.#offset < input.length &&
      input.subarray(this.#offset).some((byte) => byte !== 10 && byte !== 13)
    );
  }

  /** The input is over. */
  finish() {
    const part = this.#stopped ? undefined : binding.next(this.#parser);
    if (part) this.#dispatch(part);
    this.#stopped = true;
  }

  /** Reads no more, and gives what is left of the chunk in hand. */
  stop() {
    this.#stopped = true;
    return this.#input?.subarray(this.#offset);
  }

  /** @param {import('binding:http-parser').Part} part */
  #dispatch(part) {
    if (part[0] === 'start') {
      this.#receiver.onStart(part);
    } else if (part[0] === 'content') {
      this.#receiver.onContent(
        /** @type {Uint8Array} */ (this.#input).subarray(part[1] - part[2], part[1]),
      );
    } else if (part[0] === 'end') {
      this.#receiver.onEnd(part[2]);
    } else {
      this.#stopped = true;
      const [, bytesParsed, code, reason] = part;
      const facts = { bytesParsed, code, reason, rawPacket: this.#input };
      this.#receiver.onError(Object.assign(new Error(`Parse Error: ${reason}`), facts));
    }
  }
}

/** A socket serves many requests, so each brings its own async context. @param {unknown} context @param {AnyFunction} action @returns {AnyFunction} */
const inContext = (context, action) => (value) => {
  const previous = enterAsyncContext(context);
  try {
    action(value);
  } finally {
    enterAsyncContext(previous);
  }
};

/** Adds listeners that run in the current async context, and gives the function that removes them. @param {NodeEmitter} emitter @param {Record<string, AnyFunction>} listeners */
function listen(emitter, listeners) {
  const context = asyncContext();
  const entries = Object.entries(listeners);
  for (const entry of entries) {
    entry[1] = inContext(context, entry[1]);
    emitter.on(...entry);
  }
  return () => {
    for (const entry of entries) emitter.removeListener(...entry);
  };
}

/** Leaves a socket as if nobody had read it, for its next protocol. @param {NodeStream} socket */
function stopFlowing(socket) {
  socket._readableState.flowing = null;
  socket.parser = null;
}

module.exports = { MessageReader, inContext, listen, stopFlowing };
