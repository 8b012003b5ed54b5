'use strict';
// The asynchronous forms of the operations that can take long. Each returns a promise if it works
// on another thread, and else its result: a small transfer is over sooner than a thread wakes.

const files = require('binding:files');
const { check, toBuffer, toBytes, toOptions } = require('./arguments');
const { S_IFMT, S_IFREG } = require('./constants');
const { entryOf, operations, reading, writing } = require('./descriptors');

const LARGE = 256 * 1024;
const CHUNK_SIZE = 64 * 1024;

/** By descriptor, the last job that is under way. Later ones keep their order. @type {Map<number, Promise<unknown>>} */
const busy = new Map();

/** @template T @param {number} fd @param {() => T | Promise<T>} job */
function enqueue(fd, job) {
  const result = (busy.get(fd) ?? Promise.resolve()).then(job, job);
  const forget = () => busy.get(fd) === result && busy.delete(fd);
  busy.set(fd, result);
  result.then(forget, forget);
  return result;
}

/** A pipe or a device can keep a call waiting, whatever its size. @param {number} fd @param {number} size @param {string} syscall */
const isSlow = (fd, size, syscall) =>
  files.hasThreads &&
  (size >= LARGE || busy.has(fd) || (entryOf(fd, syscall).status[1] & S_IFMT) !== S_IFREG);

/** @param {'read' | 'write'} syscall @returns {(fd: number, bytes: Uint8Array, position: number) => any} */
const transfer = (syscall) => (fd, bytes, position) => {
  const { file } = entryOf(fd, syscall);
  if (!isSlow(fd, bytes.length, syscall))
    return check(files[syscall](file, bytes, position), syscall);
  return enqueue(fd, async () => {
    /** @type {number | string} */
    const outcome = await new Promise((resolve) =>
      files.transferLater(file, bytes, position, syscall === 'write', resolve),
    );
    return check(outcome, syscall);
  });
};

const read = reading(transfer('read'));
const write = writing(transfer('write'));

/** @param {number} fd @param {number} size a guess @param {string | undefined} encoding */
async function readToEnd(fd, size, encoding) {
  const chunks = [];
  for (let room = size || CHUNK_SIZE; ; room = CHUNK_SIZE) {
    const chunk = toBuffer(new ArrayBuffer(room));
    const count = await read(fd, chunk);
    if (count === 0) break;
    chunks.push(chunk.subarray(0, count));
  }
  const whole =
    chunks.length === 1 ? chunks[0] : require('../../node/buffer').Buffer.concat(chunks);
  return encoding && encoding !== 'buffer' ? whole.toString(encoding) : whole;
}

/** Uses a descriptor, or a path that is open until the result has come. @param {any} file @param {unknown} flags @param {unknown} mode @param {(fd: number) => unknown} use */
function withFile(file, flags, mode, use) {
  if (typeof (file?.fd ?? file) === 'number') return use(file.fd ?? file);
  const fd = operations.open(file, flags, mode);
  let result;
  try {
    result = use(fd);
    return result instanceof Promise ? result.finally(() => operations.close(fd)) : result;
  } finally {
    if (!(result instanceof Promise)) operations.close(fd);
  }
}

/** @param {unknown} file @param {unknown} [given] */
function readFile(file, given) {
  const { encoding, flag } = toOptions(given);
  return withFile(file, flag, undefined, (fd) => {
    const size = fd > 2 ? entryOf(fd, 'read').status[7] : Infinity;
    const slow = size < 2 ** 31 && isSlow(fd, size, 'read');
    return slow ? readToEnd(fd, size, encoding) : operations.readFile(fd, given);
  });
}

/** @param {string} usualFlag @returns {(file: unknown, data: unknown, given?: unknown) => unknown} */
const writingFile = (usualFlag) => (file, data, given) => {
  const { encoding, flag, mode, flush } = toOptions(given);
  const bytes = toBytes(data, 'data', encoding);
  return withFile(file, flag ?? usualFlag, mode, (fd) => {
    const finish = () => (flush ? operations.fsync(fd) : undefined);
    const written = write(fd, bytes);
    return written instanceof Promise ? written.then(finish) : finish();
  });
};

/** @type {Record<string, AnyFunction>} */
const inBackground = {
  read,
  readFile,
  write,
  writeFile: writingFile('w'),
  appendFile: writingFile('a'),
};

for (const name of ['close', 'fdatasync', 'fstat', 'fsync', 'ftruncate', 'readv', 'writev']) {
  const operation = Reflect.get(operations, name);
  inBackground[name] = (/** @type {number} */ fd, /** @type {unknown[]} */ ...args) =>
    busy.has(fd) ? enqueue(fd, () => operation(fd, ...args)) : operation(fd, ...args);
}

module.exports = { inBackground };
