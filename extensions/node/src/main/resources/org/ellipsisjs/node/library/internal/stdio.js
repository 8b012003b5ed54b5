'use strict';
// Creates `process.stdin`, `process.stdout` and `process.stderr`.

const binding = require('binding:process');

const CHUNK_SIZE = 64 * 1024;

/** The options of a stream that writes to a descriptor, at once. @param {number} fd */
function outputOptions(fd, send = binding.write) {
  return {
    decodeStrings: false,
    /** @param {string | Uint8Array} chunk @param {string} encoding @param {Done} callback */
    write(chunk, encoding, callback) {
      const isReady = encoding === 'utf8' || encoding === 'buffer';
      try {
        send(fd, isReady ? chunk : require('../node/buffer').Buffer.from(chunk, encoding));
      } catch (error) {
        return callback(error);
      }
      callback();
    },
    /** A standard stream cannot be closed. @this {NodeStream} @param {unknown} error @param {Done} callback */
    destroy(error, callback) {
      callback(error);
      this._undestroy();
    },
  };
}

/** @param {1 | 2} fd */
function output(fd) {
  const stream = binding.isTerminal(fd)
    ? new (require('../node/tty').WriteStream)(fd)
    : new (require('./stream/writable'))(outputOptions(fd));
  require('binding:console').redirect(fd, stream);
  return Object.assign(stream, { fd, _isStdio: true });
}

/** Makes a readable stream read standard input. @param {NodeStream} stream */
function attachInput(stream) {
  const loop = require('binding:loop');
  /** @type {import('binding:loop').Handle | undefined} */
  let pending;
  let referenced = true;
  // A read that nobody waits for must not keep the program running.
  const review = () => {
    const awaited = stream.readableFlowing !== false || stream.listenerCount('readable') > 0;
    if (pending) loop.setReferenced(pending, referenced && awaited && !stream.destroyed);
  };
  stream._read = () => {
    pending = require('binding:system').readInputLater(CHUNK_SIZE, (bytes) => {
      if (bytes) stream.push(bytes.length > 0 ? bytes : null);
      else stream.destroy(require('./system-errors').systemError('EIO', 'read'));
    });
    review();
  };
  for (const event of ['pause', 'resume', 'close']) stream.on(event, review);
  stream.on(
    'newListener',
    (event) => event === 'readable' && require('./microtasks').nextTick(review),
  );
  stream.on('removeListener', (event) => event === 'readable' && review());
  for (const name of ['ref', 'unref']) {
    stream[name] = () => {
      referenced = name === 'ref';
      review();
      return stream;
    };
  }
  stream.fd = 0;
  return stream;
}

function stdin() {
  if (binding.isTerminal(0)) return new (require('../node/tty').ReadStream)(0);
  return attachInput(new (require('./stream/readable'))({ highWaterMark: CHUNK_SIZE }));
}

module.exports = {
  attachInput,
  outputOptions,
  stdin,
  stdout: () => output(1),
  stderr: () => output(2),
};
