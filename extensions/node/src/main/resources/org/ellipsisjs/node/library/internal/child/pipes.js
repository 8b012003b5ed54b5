'use strict';
// The streams between a child and its parent.

const binding = require('binding:child');
const loop = require('binding:loop');
const { write: writeOutput } = require('binding:process');
const { callError } = require('../process/signals');
const Readable = require('../stream/readable');
const Writable = require('../stream/writable');

/** Gives a stream `ref` and `unref`, and returns a function that notes its pending call. @param {NodeStream} stream */
function makeReferable(stream) {
  /** @type {loop.Handle | undefined} */
  let pending;
  let referenced = true;
  const review = () => pending && loop.setReferenced(pending, referenced && !stream.destroyed);
  for (const name of ['ref', 'unref']) {
    stream[name] = () => {
      referenced = name === 'ref';
      review();
      return stream;
    };
  }
  stream.on('close', review);
  return (/** @type {loop.Handle} */ handle) => {
    pending = handle;
    review();
  };
}

/** @param {binding.Process | undefined} child @param {number} fd */
const closer = (child, fd) => (/** @type {unknown} */ error, /** @type {Done} */ callback) => {
  if (child) binding.closePipe(child, fd);
  callback(error);
};

/** With no child, it is empty. @param {binding.Process | undefined} child @param {number} fd */
function outputOf(child, fd) {
  const stream = new Readable({
    highWaterMark: 64 * 1024,
    read() {
      if (!child) return void stream.push(null);
      track(
        binding.read(child, fd, (failed, bytes) =>
          stream.push(failed || bytes.length === 0 ? null : bytes),
        ),
      );
    },
    destroy: closer(child, fd),
  });
  const track = makeReferable(stream);
  stream.read(0);
  return Object.assign(stream, { writable: false });
}

/** @param {binding.Process | undefined} child */
function inputOf(child) {
  const stream = new Writable({
    /** @param {Uint8Array} chunk @param {string} _encoding @param {Done} callback */
    write(chunk, _encoding, callback) {
      if (!child) return callback();
      track(
        binding.write(child, chunk, (failed) =>
          callback(failed && !stream.destroyed ? callError('EPIPE', 'write') : null),
        ),
      );
    },
    destroy: closer(child, 0),
  });
  const track = makeReferable(stream);
  return Object.assign(stream, { readable: false });
}

/**
 * Where output for a descriptor of the parent goes. A file is opened anew, since the parent may
 * close its own descriptor as soon as the child has started.
 * @param {number} fd
 * @returns {{ write(bytes: Uint8Array): void, close(): void }}
 */
function sinkFor(fd) {
  if (fd < 3) return { write: (bytes) => writeOutput(fd, bytes), close() {} };
  const fs = require('../../node/fs');
  const path = require('../fs/steps').runNow(require('../fs/descriptors').pathOf(fd, 'spawn'));
  const copy = fs.openSync(path, 'a');
  return { write: (bytes) => fs.writeFileSync(copy, bytes), close: () => fs.closeSync(copy) };
}

/** What is left to read from a descriptor of the parent. @param {number} fd */
const contentOf = (fd) => require('../../node/fs').readFileSync(fd);

module.exports = { contentOf, inputOf, outputOf, sinkFor };
