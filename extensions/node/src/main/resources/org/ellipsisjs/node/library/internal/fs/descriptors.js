'use strict';
// The operations on file descriptors.

const { cwd, isTerminal, write: writeOutput } = require('binding:process');
const { findEncoding } = require('../buffer/encodings');
const { invalidArgType, invalidArgValue, outOfRange } = require('../errors');
const { chosenMask } = require('../process/umask');
const { validateInteger, validateObject } = require('../validate');
const { check, failure, toBytes, toMode, toPath } = require('./arguments');
const C = require('./constants');
const { toStats, typeAt } = require('./stats');

const FIRST_DESCRIPTOR = 3;
const LAST_POSITION = 2n ** 63n - 1n;
const VIEWS = ['Buffer', 'TypedArray', 'DataView'];

/** @typedef {{ file: import('binding:files').OpenFile, path: string, status: number[], appends: boolean }} Entry */
/** @type {Map<number, Entry>} */
const table = new Map();
/** No descriptor below it is free. */
let lowestFree = FIRST_DESCRIPTOR;

/** @type {Record<string, number>} */
const LETTERS = {
  w: C.O_CREAT | C.O_TRUNC,
  a: C.O_CREAT | C.O_APPEND,
  x: C.O_EXCL,
  s: C.O_SYNC,
};

/** @param {any} flags */
function toFlags(flags) {
  if (typeof flags === 'number') {
    validateInteger(flags, 'flags', -(2 ** 31), 2 ** 31 - 1);
    return flags;
  }
  if (typeof flags !== 'string' || !/^(rs?|sr|[wa]x?|x[wa]|as|sa)\+?$/.test(flags))
    throw invalidArgValue('flags', flags);
  const access = flags.includes('+') ? C.O_RDWR : flags.includes('r') ? C.O_RDONLY : C.O_WRONLY;
  return [...flags].reduce((bits, letter) => bits | (LETTERS[letter] ?? 0), access);
}

/** The names of Java's options. @param {number} bits */
function optionsOf(bits) {
  const names = bits & C.O_WRONLY ? [] : ['READ'];
  if (bits & (C.O_WRONLY | C.O_RDWR)) names.push('WRITE');
  if (bits & C.O_APPEND) names.push('APPEND');
  if (bits & C.O_CREAT) names.push(bits & C.O_EXCL ? 'CREATE_NEW' : 'CREATE');
  if (bits & C.O_TRUNC) names.push('TRUNCATE_EXISTING');
  if (bits & C.O_DSYNC) names.push((bits & C.O_SYNC) === C.O_SYNC ? 'SYNC' : 'DSYNC');
  if (bits & C.O_NOFOLLOW) names.push('NOFOLLOW_LINKS');
  return names;
}

/** @param {unknown} given @param {unknown} [flags] @param {unknown} [mode] @returns {FileSteps<number>} */
function* open(given, flags, mode) {
  const path = toPath(given);
  const bits = toFlags(flags ?? 'r');
  const permissions = (mode ?? 0o666) === 0o666 ? undefined : toMode(mode);
  const absolute = path[0] === '/' ? path : `${cwd()}/${path}`;
  const onlyReads = !(bits & (C.O_WRONLY | C.O_RDWR | C.O_EXCL));
  if (
    bits & C.O_CREAT &&
    (path.endsWith('/') || (onlyReads && (yield* typeAt(path, true)) === C.S_IFDIR))
  )
    throw failure('EISDIR', 'open', path);
  if (bits & C.O_DIRECTORY && path !== '') check(yield* typeAt(`${path}/`, true), 'open', path);
  const mask = bits & C.O_CREAT ? chosenMask() : undefined;
  const masks = mask !== undefined && (yield* typeAt(path, true)) === 'ENOENT';
  const [file, status] = yield {
    all: [
      ['open', path, optionsOf(bits), permissions],
      ['stat', path, true],
    ],
  };
  check(file, 'open', path);
  if (masks) yield ['chmod', path, (permissions ?? 0o666) & ~mask];
  while (table.has(lowestFree)) lowestFree++;
  const fd = lowestFree;
  const appends = Boolean(bits & C.O_APPEND);
  table.set(fd, { file, path: absolute, status: Array.isArray(status) ? status : [], appends });
  return fd;
}

/** @param {unknown} fd */
const validateDescriptor = (fd) => validateInteger(fd, 'fd', 0, 2 ** 31 - 1);

/** @param {number} fd @param {string} syscall */
function entryOf(fd, syscall) {
  const entry = table.get(fd);
  if (entry) return entry;
  validateDescriptor(fd);
  throw failure('EBADF', syscall);
}

/** The file's status now, unless its name has gone to another. @param {Entry} entry @returns {FileSteps<number[] | undefined>} */
function* statusByName({ path, status }) {
  const now = yield ['stat', path, true];
  return typeof now !== 'string' && now[6] === status[6] ? now : undefined;
}

/** Java reaches a file's attributes only by its name. @param {number} fd @param {string} syscall @returns {FileSteps<string>} */
function* pathOf(fd, syscall) {
  const entry = entryOf(fd, syscall);
  if (!(yield* statusByName(entry))) throw failure('ENOENT', syscall);
  return entry.path;
}

/** @param {number} fd @returns {FileSteps} */
function* close(fd) {
  const { file } = entryOf(fd, 'close');
  table.delete(fd);
  lowestFree = Math.min(lowestFree, fd);
  check(yield ['close', file], 'close');
}

/** @param {number} fd @param {{ bigint?: boolean }} [options] @returns {FileSteps} */
function* fstat(fd, options) {
  if (fd === 0 || fd === 1 || fd === 2) {
    const mode = (isTerminal(fd) ? C.S_IFCHR : C.S_IFIFO) | 0o600;
    return toStats([0, mode, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0], options);
  }
  const entry = entryOf(fd, 'fstat');
  const status =
    (yield* statusByName(entry)) ??
    entry.status.with(7, check(yield ['size', entry.file], 'fstat'));
  return toStats(status, options);
}

/** @param {any} position @param {number} length of what is read there */
function toPosition(position, length) {
  if (position === undefined || position === null) return -1;
  if (typeof position === 'number') validateInteger(position, 'position', -1);
  else if (typeof position !== 'bigint')
    throw invalidArgType('position', ['integer', 'bigint'], position);
  else if (position < -1n || position > LAST_POSITION - BigInt(length))
    throw outOfRange('position', `>= -1 && <= ${LAST_POSITION - BigInt(length)}`, position);
  // No file is so long that a position beyond this would differ.
  return Math.min(Number(position), Number.MAX_SAFE_INTEGER);
}

/** The offset, length and position, given in turn or as options. @param {any[]} args */
function rangeOf(args) {
  const [first] = args;
  return typeof first === 'object' && first !== null
    ? [first.offset, first.length, first.position]
    : args;
}

/** @param {Uint8Array} bytes @param {number} start @param {number} count */
function partOf(bytes, start, count) {
  if (count < 0 || count > bytes.length - start)
    throw outOfRange('length', count < 0 ? '>= 0' : `<= ${bytes.length - start}`, count);
  return bytes.subarray(start, start + count);
}

/** @param {number} fd @param {Uint8Array} into @param {number} position @returns {FileSteps<number>} */
function* readBytes(fd, into, position) {
  if (fd !== 0) return check(yield ['read', entryOf(fd, 'read').file, into, position], 'read');
  const system = require('binding:system');
  const input = yield {
    now: () => system.readInput(into.length),
    later: (done) => void system.readInputLater(into.length, (bytes) => done(null, bytes)),
  };
  into.set(check(input ?? 'EIO', 'read'));
  return input.length;
}

/** @param {number} fd @param {Uint8Array} bytes @param {unknown} position @returns {FileSteps<number>} */
function* writeBytes(fd, bytes, position) {
  if (fd === 1 || fd === 2) {
    writeOutput(fd, bytes);
    return bytes.length;
  }
  const place = Number.isSafeInteger(position) ? position : -1;
  return check(yield ['write', entryOf(fd, 'write').file, bytes, place], 'write');
}

/** @param {number} fd @param {unknown} buffer @param {any[]} range @returns {FileSteps<number>} */
function* read(fd, buffer, ...range) {
  validateDescriptor(fd);
  if (!ArrayBuffer.isView(buffer)) throw invalidArgType('buffer', VIEWS, buffer);
  if (range.length === 1) validateObject(range[0] ?? {}, 'options');
  const bytes = toBytes(buffer, 'buffer');
  const [offset, length, position] = rangeOf(range);
  const start = offset ?? 0;
  validateInteger(start, 'offset', 0);
  const count = (length ?? bytes.length - start) | 0;
  if (count === 0) return 0;
  if (bytes.length === 0) throw invalidArgValue('buffer', buffer, 'is empty and cannot be written');
  return yield* readBytes(fd, partOf(bytes, start, count), toPosition(position, count));
}

/** @param {number} fd @param {unknown} data @param {any[]} rest a range; for text, a position and an encoding @returns {FileSteps<number>} */
function* write(fd, data, ...rest) {
  validateDescriptor(fd);
  if (typeof data === 'string') {
    const encoding = findEncoding(rest[1]);
    if (encoding === 'hex' && data.length % 2 !== 0)
      throw invalidArgValue('encoding', rest[1], `is invalid for data of length ${data.length}`);
    return yield* writeBytes(fd, toBytes(data, 'buffer', encoding), rest[0]);
  }
  const bytes = toBytes(data, 'buffer');
  const [offset, length, position] = rangeOf(rest);
  const start = offset ?? 0;
  validateInteger(start, 'offset', 0);
  if (start > bytes.length) throw outOfRange('offset', `<= ${bytes.length}`, start);
  const count = typeof length === 'number' ? length : bytes.length - start;
  const part = partOf(bytes, start, count);
  validateInteger(count, 'length');
  return yield* writeBytes(fd, part, position);
}

/** @param {number} fd @param {ArrayBufferView[]} buffers */
function toParts(fd, buffers) {
  validateDescriptor(fd);
  if (!Array.isArray(buffers) || !buffers.every((buffer) => ArrayBuffer.isView(buffer)))
    throw invalidArgType('buffers', 'ArrayBufferView[]', buffers);
  const parts = buffers.map((buffer) => toBytes(buffer, 'buffers'));
  return { parts, whole: new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0)) };
}

/** One call does for all the buffers, so that no other comes between. @param {number} fd @param {ArrayBufferView[]} buffers @param {unknown} [position] @returns {FileSteps<number>} */
function* readv(fd, buffers, position) {
  const { parts, whole } = toParts(fd, buffers);
  const count = yield* readBytes(fd, whole, typeof position === 'number' ? position : -1);
  let at = 0;
  for (const part of parts) {
    part.set(whole.subarray(at, Math.min(count, at + part.length)));
    at += part.length;
  }
  return count;
}

/** @param {number} fd @param {ArrayBufferView[]} buffers @param {unknown} [position] @returns {FileSteps<number>} */
function* writev(fd, buffers, position) {
  const { parts, whole } = toParts(fd, buffers);
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return parts.length === 0 ? 0 : yield* writeBytes(fd, whole, position);
}

/** @param {number} fd @returns {FileSteps} */
function* ftruncate(fd, length = 0) {
  validateInteger(length, 'len');
  const entry = entryOf(fd, 'ftruncate');
  const name = entry.appends && (yield* statusByName(entry)) ? entry.path : undefined;
  const result = yield ['resize', entry.file, Math.max(0, length), name];
  check(result === 'EBADF' ? 'EINVAL' : result, 'ftruncate');
}

/** @param {number} fd @param {string} syscall @returns {FileSteps} */
function* sync(fd, syscall) {
  // The standard streams are no files here, and the system refuses a pipe or a terminal too.
  if (fd === 0 || fd === 1 || fd === 2) throw failure('EINVAL', syscall);
  check(yield ['sync', entryOf(fd, syscall).file, syscall === 'fsync'], syscall);
}

module.exports = {
  /** @param {unknown} flags */
  openingOptions: (flags) => optionsOf(toFlags(flags)),
  pathOf,
  readBytes,
  /** What it was when it was opened. @param {number} fd */
  statusAtOpening: (fd) => table.get(fd)?.status ?? [],
  validateDescriptor,
  writeBytes,
  operations: {
    close,
    fdatasync: (/** @type {number} */ fd) => sync(fd, 'fdatasync'),
    fstat,
    fsync: (/** @type {number} */ fd) => sync(fd, 'fsync'),
    ftruncate,
    open,
    read,
    readv,
    write,
    writev,
  },
};
