'use strict';
// The operations on file descriptors, and on whole files. Each is synchronous.

const { decode } = require('binding:bytes');
const files = require('binding:files');
const { cwd, isTerminal, write: writeOutput } = require('binding:process');
const { encodingOf } = require('../buffer/encodings');
const { codedError, invalidArgType, invalidArgValue, outOfRange } = require('../errors');
const { applyMask, chosenMask } = require('../process/umask');
const { validateInteger } = require('../validate');
const { check, failure, toBuffer, toBytes, toMode, toOptions, toPath } = require('./arguments');
const C = require('./constants');
const { statusOf, toStats, typeOf } = require('./stats');

const FIRST_DESCRIPTOR = 3;
const CHUNK_SIZE = 64 * 1024;
const LARGEST_FILE = 2 ** 31 - 1;

/** @type {Map<number, { file: import('binding:files').OpenFile, path: string, status: number[] }>} */
const table = new Map();

/** @param {any} flags */
function toFlags(flags) {
  if (typeof flags === 'number') return flags;
  if (!/^(rs?|sr|[wa]x?|x[wa]|as|sa)\+?$/.test(flags)) throw invalidArgValue('flags', flags);
  /** @type {Record<string, number>} */
  const letters = {
    r: 0,
    w: C.O_CREAT | C.O_TRUNC,
    a: C.O_CREAT | C.O_APPEND,
    x: C.O_EXCL,
    s: C.O_SYNC,
    '+': 0,
  };
  const access = flags.includes('+') ? C.O_RDWR : flags.includes('r') ? C.O_RDONLY : C.O_WRONLY;
  return [...flags].reduce((bits, letter) => bits | letters[letter], access);
}

/** @param {unknown} given @param {unknown} [flags] @param {unknown} [mode] */
function open(given, flags, mode) {
  const path = toPath(given);
  const bits = toFlags(flags ?? 'r');
  const permissions = (mode ?? 0o666) === 0o666 ? undefined : toMode(mode);
  const options = Object.entries({
    READ: !(bits & C.O_WRONLY),
    WRITE: bits & (C.O_WRONLY | C.O_RDWR),
    APPEND: bits & C.O_APPEND,
    CREATE: bits & C.O_CREAT,
    CREATE_NEW: bits & C.O_CREAT && bits & C.O_EXCL,
    TRUNCATE_EXISTING: bits & C.O_TRUNC,
    SYNC: (bits & C.O_SYNC) === C.O_SYNC,
    DSYNC: bits & C.O_DSYNC,
    NOFOLLOW_LINKS: bits & C.O_NOFOLLOW,
  }).flatMap(([name, wanted]) => (wanted ? [name] : []));
  if (
    bits & C.O_CREAT &&
    (path.endsWith('/') ||
      (!(bits & (C.O_WRONLY | C.O_RDWR | C.O_EXCL)) && typeOf(path, true) === C.S_IFDIR))
  )
    throw failure('EISDIR', 'open', path);
  if (bits & C.O_DIRECTORY && path !== '') check(typeOf(`${path}/`, true), 'open', path);
  const masks = chosenMask() !== undefined && bits & C.O_CREAT && typeOf(path, true) === 'ENOENT';
  const file = check(files.open(path, options, permissions), 'open', path);
  if (masks) applyMask(path, permissions ?? 0o666);
  const status = files.stat(path, true);
  let fd = FIRST_DESCRIPTOR;
  while (table.has(fd)) fd++;
  table.set(fd, {
    file,
    path: path[0] === '/' ? path : `${cwd()}/${path}`,
    status: Array.isArray(status) ? status : [],
  });
  return fd;
}

/** @param {number} fd @param {string} syscall */
function entryOf(fd, syscall) {
  validateInteger(fd, 'fd', 0, 2 ** 31 - 1);
  const entry = table.get(fd);
  if (!entry) throw failure('EBADF', syscall);
  return entry;
}

/** Java reaches a file's attributes only by its name, which may have gone to another. @param {number} fd @param {string} syscall */
function pathOf(fd, syscall) {
  const { path, status } = entryOf(fd, syscall);
  if (statusOf(path, true)[6] !== status[6]) throw failure('ENOENT', syscall);
  return path;
}

/** @param {number} fd */
function close(fd) {
  const { file } = entryOf(fd, 'close');
  table.delete(fd);
  check(files.close(file), 'close');
}

/** @param {number} fd @param {{ bigint?: boolean }} [options] */
function fstat(fd, options) {
  if (fd === 0 || fd === 1 || fd === 2) {
    return toStats(
      [0, (isTerminal(fd) ? C.S_IFCHR : C.S_IFIFO) | 0o600, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0],
      options,
    );
  }
  const { file, path, status } = entryOf(fd, 'fstat');
  const now = statusOf(path, true);
  if (typeof now !== 'string' && now[6] === status[6]) return toStats(now, options);
  return toStats(status.with(7, check(files.size(file), 'fstat')), options);
}

/** @param {any} position */
function toPosition(position) {
  if (position === undefined || position === null) return -1;
  const number = typeof position === 'bigint' ? Number(position) : position;
  validateInteger(number, 'position', -1);
  return number;
}

/** The part of a buffer, and the position, that arguments or an options object name. @param {Uint8Array} bytes @param {any[]} args @returns {[Uint8Array, number]} */
function toRange(bytes, args) {
  const named = typeof args[0] === 'object' && args[0] !== null;
  const [offset, length, position] = named
    ? [args[0].offset, args[0].length, args[0].position]
    : args;
  const start = offset ?? 0;
  validateInteger(start, 'offset', 0, bytes.length);
  const count = length ?? bytes.length - start;
  if (count < 0 || count > bytes.length - start)
    throw outOfRange('length', count < 0 ? '>= 0' : `<= ${bytes.length - start}`, count);
  return [bytes.subarray(start, start + count), toPosition(position)];
}

/** @typedef {(fd: number, bytes: Uint8Array, position: number) => any} Transfer */

/** @param {Transfer} transfer @returns {(fd: number, buffer: unknown, ...range: any[]) => any} */
const reading =
  (transfer) =>
  (fd, buffer, ...range) => {
    if (!ArrayBuffer.isView(buffer))
      throw invalidArgType('buffer', ['Buffer', 'TypedArray', 'DataView'], buffer);
    const [into, position] = toRange(toBytes(buffer, 'buffer'), range);
    if (fd !== 0) return transfer(fd, into, position);
    const input = check(require('binding:system').readInput(into.length) ?? 'EIO', 'read');
    into.set(input);
    return input.length;
  };

/** The rest is a range; for text, a position and an encoding. @param {Transfer} transfer @returns {(fd: number, data: unknown, ...rest: any[]) => any} */
const writing =
  (transfer) =>
  (fd, data, ...rest) => {
    const whole = toBytes(data, 'buffer', rest[1]);
    const [bytes, position] =
      typeof data === 'string'
        ? [whole, typeof rest[0] === 'number' ? rest[0] : -1]
        : toRange(whole, rest);
    if (fd !== 1 && fd !== 2) return transfer(fd, bytes, position);
    writeOutput(fd, bytes);
    return bytes.length;
  };

/** @param {'read' | 'write'} syscall @returns {Transfer} */
const atOnce = (syscall) => (fd, bytes, position) =>
  check(files[syscall](entryOf(fd, syscall).file, bytes, position), syscall);

const read = reading(atOnce('read'));
const write = writing(atOnce('write'));

/** @param {typeof read} transfer @returns {(fd: number, buffers: ArrayBufferView[], position?: number) => number} */
const vectored = (transfer) => (fd, buffers, position) => {
  if (!Array.isArray(buffers)) throw invalidArgType('buffers', 'ArrayBufferView[]', buffers);
  const at = (/** @type {number} */ done) =>
    typeof position === 'number' && position >= 0 ? position + done : null;
  return buffers.reduce(
    (done, buffer) => done + transfer(fd, buffer, 0, buffer.byteLength, at(done)),
    0,
  );
};

/** @param {number} fd */
function ftruncate(fd, length = 0) {
  validateInteger(length, 'len');
  const { file, path, status } = entryOf(fd, 'ftruncate');
  const named = statusOf(path, true)[6] === status[6];
  const result = files.resize(file, Math.max(0, length), named ? path : undefined);
  check(result === 'EBADF' ? 'EINVAL' : result, 'ftruncate');
}

/** @template T @param {any} file a path, a descriptor or a FileHandle @param {unknown} flags @param {unknown} mode @param {(fd: number) => T} use */
function withFile(file, flags, mode, use) {
  if (typeof (file?.fd ?? file) === 'number') return use(file.fd ?? file);
  const fd = open(file, flags, mode);
  try {
    return use(fd);
  } finally {
    close(fd);
  }
}

/** @param {number} fd */
function readToEnd(fd) {
  // The size is only a guess: a file may grow, and a pipe has none.
  const size = table.get(fd)?.status[7] ?? 0;
  if (size > LARGEST_FILE)
    throw codedError(
      'ERR_FS_FILE_TOO_LARGE',
      `File size (${size}) is greater than 2 GiB`,
      RangeError,
    );
  let bytes = new Uint8Array(size ? size + 1 : CHUNK_SIZE);
  for (let length = 0; ; ) {
    const count = read(
      fd,
      bytes,
      length,
      Math.min(bytes.length - length, fd === 0 ? CHUNK_SIZE : Infinity),
    );
    if (count === 0) return bytes.subarray(0, length);
    length += count;
    if (length === bytes.length) bytes = new Uint8Array(bytes.buffer.transfer(length * 2));
  }
}

/** @param {unknown} file @param {unknown} [given] */
function readFile(file, given) {
  const { encoding, flag } = toOptions(given);
  const bytes = withFile(file, flag, undefined, readToEnd);
  if (encoding && encoding !== 'buffer')
    return decode(bytes, 0, bytes.length, encodingOf(encoding));
  return toBuffer(bytes.buffer.transfer(bytes.length));
}

/** @param {unknown} file @param {unknown} data @param {unknown} [given] */
function writeFile(file, data, given) {
  const { encoding, flag, mode, flush } = toOptions(given);
  const bytes = toBytes(data, 'data', encoding);
  withFile(file, flag ?? 'w', mode, (fd) => {
    write(fd, bytes);
    if (flush) fsync(fd);
  });
}

/** @param {unknown} file @param {unknown} data @param {unknown} [given] */
function appendFile(file, data, given) {
  const options = toOptions(given);
  writeFile(file, data, { ...options, flag: options.flag ?? 'a' });
}

/** @param {unknown} source @param {unknown} target @param {number} [mode] */
function copyFile(source, target, mode) {
  const [from, to] = [toPath(source, 'src'), toPath(target, 'dest')];
  validateInteger(mode ?? 0, 'mode', 0, 7);
  const status = check(statusOf(from, true), 'copyfile', from, to);
  const existing = statusOf(to, true);
  const exclusive = (mode ?? 0) & C.COPYFILE_EXCL;
  // Opening a file onto itself would empty it.
  if (!exclusive && status[6] !== 0 && existing[0] === status[0] && existing[6] === status[6])
    return;
  try {
    if ((status[1] & C.S_IFMT) === C.S_IFDIR) throw failure('EISDIR', 'read');
    if ((mode ?? 0) & C.COPYFILE_FICLONE_FORCE) throw failure('ENOTSUP', 'ioctl');
    withFile(from, 'r', undefined, (input) =>
      withFile(to, exclusive ? 'wx' : 'w', status[1], (output) => {
        const chunk = new Uint8Array(CHUNK_SIZE);
        for (let count = read(input, chunk); count > 0; count = read(input, chunk))
          write(output, chunk, 0, count);
        files.chmod(to, status[1] & 0o7777);
      }),
    );
  } catch (/** @type {any} */ error) {
    throw error.syscall ? failure(error.code, 'copyfile', from, to) : error;
  }
}

/** @param {string} syscall @returns {(fd: number) => void} */
const syncing = (syscall) => (fd) => {
  // The standard streams are no files here, and the system refuses a pipe or a terminal too.
  if (fd === 0 || fd === 1 || fd === 2) throw failure('EINVAL', syscall);
  check(files.sync(entryOf(fd, syscall).file, syscall === 'fsync'), syscall);
};
const fsync = syncing('fsync');

module.exports = {
  entryOf,
  pathOf,
  reading,
  writing,
  operations: {
    appendFile,
    close,
    copyFile,
    fdatasync: syncing('fdatasync'),
    fstat,
    fsync,
    ftruncate,
    open,
    read,
    readFile,
    write,
    writeFile,
    readv: vectored(read),
    writev: vectored(write),
    /** @param {unknown} path @param {number} [length] */
    truncate: (path, length) => withFile(path, 'r+', undefined, (fd) => ftruncate(fd, length)),
  },
};
