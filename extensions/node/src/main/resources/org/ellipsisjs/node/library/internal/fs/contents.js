'use strict';
// The operations on the whole content of a file.

const { decode } = require('binding:bytes');
const { encodingOf } = require('../buffer/encodings');
const { AbortError, codedError } = require('../errors');
const { chosenMask } = require('../process/umask');
const { validateBoolean, validateInteger } = require('../validate');
const {
  check,
  failure,
  toBuffer,
  toBytes,
  toChoice,
  toOptions,
  toPath,
  warnOnce,
} = require('./arguments');
const C = require('./constants');
const {
  openingOptions,
  operations,
  readBytes,
  statusAtOpening,
  writeBytes,
} = require('./descriptors');
const { later } = require('./steps');

const CHUNK_SIZE = 64 * 1024;
const COPY_SIZE = 1024 * 1024;
const LARGEST_FILE = 2 ** 31 - 1;

/** @param {{ aborted: boolean, reason: unknown } | undefined} signal */
function checkAborted(signal) {
  if (signal?.aborted) throw new AbortError(signal.reason);
}

/** Work that was done at once can still be aborted until it is reported. @param {any} signal @returns {FileSteps} */
function* checkAbortedLast(signal) {
  yield { now() {}, later };
  checkAborted(signal);
}

/** @template T @param {any} file a path or a descriptor @param {unknown} flags @param {unknown} mode @param {(fd: number) => FileSteps<T>} use @returns {FileSteps<T>} */
function* withFile(file, flags, mode, use) {
  if (typeof file === 'number') return yield* use(file);
  const fd = yield* operations.open(file, flags, mode);
  try {
    return yield* use(fd);
  } finally {
    yield* operations.close(fd);
  }
}

/** @param {number} fd @param {any} signal @returns {FileSteps<Uint8Array<ArrayBuffer>>} */
function* readToEnd(fd, signal) {
  // The size is only a guess: a file may grow, and a pipe has none.
  const size = statusAtOpening(fd)[7] ?? 0;
  if (size > LARGEST_FILE) {
    const message = `File size (${size}) is greater than 2 GiB`;
    throw codedError('ERR_FS_FILE_TOO_LARGE', message, RangeError);
  }
  let bytes = new Uint8Array(size ? size + 1 : CHUNK_SIZE);
  for (let length = 0; ; ) {
    checkAborted(signal);
    const room = bytes.subarray(length, fd === 0 ? length + CHUNK_SIZE : undefined);
    const count = yield* readBytes(fd, room, -1);
    length += count;
    // A read that had room for one byte more and stopped at the size has met the end.
    if (count === 0 || length === size) return bytes.subarray(0, length);
    if (length === bytes.length) bytes = new Uint8Array(bytes.buffer.transfer(length * 2));
  }
}

/** @param {unknown} file @param {unknown} [given] @returns {FileSteps} */
function* readFile(file, given) {
  const { encoding, flag, signal } = toOptions(given);
  checkAborted(signal);
  const path = typeof file !== 'number' && (flag ?? 'r') === 'r' ? toPath(file) : undefined;
  const small = path === undefined ? undefined : yield ['content', path];
  // A failure is met again by opening, for which the JDK tells the cause more exactly.
  const bytes =
    typeof small === 'object'
      ? small
      : yield* withFile(file, flag, undefined, (fd) => readToEnd(fd, signal));
  if (signal) yield* checkAbortedLast(signal);
  if (encoding && encoding !== 'buffer')
    return decode(bytes, 0, bytes.length, encodingOf(encoding));
  const { buffer, length } = bytes;
  return toBuffer(length === buffer.byteLength ? buffer : buffer.transfer(length));
}

/** Goes through the module, which programs may patch. @param {number} fd @returns {FileStep} */
const flushing = (fd) => ({
  now: () => require('../../node/fs').fsyncSync(fd),
  later: (done) => require('../../node/fs').fsync(fd, done),
});

/** @param {unknown} file @param {unknown} data @param {unknown} given @param {string} usualFlag @returns {FileSteps} */
function* writeFile(file, data, given, usualFlag) {
  const { encoding, flag, mode, flush, signal } = toOptions(given);
  validateBoolean(flush ?? false, 'options.flush');
  const bytes = toBytes(data, 'data', encoding);
  checkAborted(signal);
  const flags = flag || usualFlag;
  const path = typeof file === 'number' ? undefined : toPath(file);
  const isPlain = !flush && !signal && (mode ?? 0o666) === 0o666 && chosenMask() === undefined;
  if (isPlain && path !== undefined && !path.endsWith('/') && (flags === 'w' || flags === 'a')) {
    const outcome = check(yield ['fill', path, openingOptions(flags), bytes], 'open', path);
    return check(outcome?.[0], 'write');
  }
  yield* withFile(file, flags, mode, function* (fd) {
    checkAborted(signal);
    yield* writeBytes(fd, bytes, -1);
    if (flush) yield flushing(fd);
  });
  if (signal) yield* checkAbortedLast(signal);
}

/** @param {number} input @param {number} output @param {number} size a guess @returns {FileSteps} */
function* pour(input, output, size) {
  const chunk = new Uint8Array(Math.min(size || CHUNK_SIZE, COPY_SIZE));
  for (;;) {
    const count = yield* readBytes(input, chunk, -1);
    if (count === 0) return;
    yield* writeBytes(output, chunk.subarray(0, count), -1);
  }
}

/** @param {unknown} source @param {unknown} target @param {unknown} [given] @returns {FileSteps} */
function* copyFile(source, target, given) {
  const [from, to] = [toPath(source, 'src'), toPath(target, 'dest')];
  const mode = toChoice(given);
  const [status, existing] = yield {
    all: [
      ['stat', from, true],
      ['stat', to, true],
    ],
  };
  check(status, 'copyfile', from, to);
  const exclusive = mode & C.COPYFILE_EXCL;
  // Opening a file onto itself would empty it.
  if (!exclusive && status[6] !== 0 && existing[0] === status[0] && existing[6] === status[6])
    return;
  try {
    if ((status[1] & C.S_IFMT) === C.S_IFDIR) throw failure('EISDIR', 'read');
    if (mode & C.COPYFILE_FICLONE_FORCE) throw failure('ENOTSUP', 'ioctl');
    yield* withFile(from, 'r', undefined, (input) =>
      withFile(to, exclusive ? 'wx' : 'w', status[1], (output) => pour(input, output, status[7])),
    );
    yield ['chmod', to, status[1] & 0o7777];
  } catch (/** @type {any} */ error) {
    throw error.syscall ? failure(error.code, 'copyfile', from, to) : error;
  }
}

/** @param {unknown} path @returns {FileSteps} */
function* truncate(path, length = 0) {
  if (typeof path === 'number') {
    const advice = 'Please use fs.ftruncate with a file descriptor instead.';
    warnOnce(`Using fs.truncate with a file descriptor is deprecated. ${advice}`, 'DEP0081');
  }
  validateInteger(length, 'len');
  yield* withFile(path, 'r+', undefined, (fd) => operations.ftruncate(fd, length));
}

module.exports = {
  checkAborted,
  operations: {
    /** @param {unknown} file @param {unknown} data @param {unknown} [options] */
    appendFile: (file, data, options) => writeFile(file, data, options, 'a'),
    copyFile,
    readFile,
    truncate,
    /** @param {unknown} file @param {unknown} data @param {unknown} [options] */
    writeFile: (file, data, options) => writeFile(file, data, options, 'w'),
  },
};
