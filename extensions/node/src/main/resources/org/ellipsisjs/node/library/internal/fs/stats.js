'use strict';
// What is known of a file: Stats and Dirent.

const {
  S_IFMT,
  S_IFDIR,
  S_IFREG,
  S_IFBLK,
  S_IFCHR,
  S_IFLNK,
  S_IFIFO,
  S_IFSOCK,
} = require('./constants');

const BLOCK_SIZE = 4096;
/** In the order of the `UV_DIRENT` constants. */
const DIRENT_TYPES = [0, S_IFREG, S_IFDIR, S_IFLNK, S_IFIFO, S_IFSOCK, S_IFCHR, S_IFBLK];
const kType = Symbol('type');

class Stats {
  /** @param {any[]} fields in the order of their properties */
  constructor(...fields) {
    this.dev = fields[0];
    this.mode = fields[1];
    this.nlink = fields[2];
    this.uid = fields[3];
    this.gid = fields[4];
    this.rdev = fields[5];
    this.blksize = fields[6];
    this.ino = fields[7];
    this.size = fields[8];
    this.blocks = fields[9];
    this.atimeMs = fields[10];
    this.mtimeMs = fields[11];
    this.ctimeMs = fields[12];
    this.birthtimeMs = fields[13];
    this.atime = new Date(Math.round(fields[10]));
    this.mtime = new Date(Math.round(fields[11]));
    this.ctime = new Date(Math.round(fields[12]));
    this.birthtime = new Date(Math.round(fields[13]));
  }

  get [kType]() {
    return DIRENT_TYPES.indexOf(Number(this.mode) & S_IFMT);
  }
}

class BigIntStats extends Stats {
  /** @param {number[]} fields */
  constructor(...fields) {
    super(...fields);
    for (const [key, value] of Object.entries(this)) {
      if (key.endsWith('Ms'))
        Reflect.set(this, key.replace('Ms', 'Ns'), BigInt(Math.round(value * 1000)) * 1000n);
      if (typeof value === 'number') Reflect.set(this, key, BigInt(Math.floor(value)));
    }
  }
}

class Dirent {
  /** @param {string} name @param {number} type a `UV_DIRENT` constant @param {string} parentPath */
  constructor(name, type, parentPath) {
    this.name = name;
    this.parentPath = parentPath;
    this.path = parentPath;
    this[kType] = type;
  }
}

for (const [name, type] of Object.entries({
  isDirectory: S_IFDIR,
  isFile: S_IFREG,
  isBlockDevice: S_IFBLK,
  isCharacterDevice: S_IFCHR,
  isSymbolicLink: S_IFLNK,
  isFIFO: S_IFIFO,
  isSocket: S_IFSOCK,
})) {
  /** @this {Stats | Dirent} */
  const value = function () {
    return DIRENT_TYPES[this[kType]] === type;
  };
  for (const { prototype } of [Stats, Dirent])
    Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
}

/** @param {import('binding:files').Status} status @param {{ bigint?: boolean }} [options] */
function toStats(status, options) {
  const [dev, mode, nlink, uid, gid, rdev, ino, size, ...times] = status;
  const blocks = Math.ceil(size / BLOCK_SIZE) * 8;
  const Kind = options?.bigint ? BigIntStats : Stats;
  return new Kind(
    dev,
    mode,
    nlink,
    uid,
    gid,
    rdev,
    mode && BLOCK_SIZE,
    ino,
    size,
    blocks,
    ...times,
  );
}

/** One of the `S_IF` constants, or an error code. @param {string} path @param {boolean} follow @returns {FileSteps<number | string>} */
function* typeAt(path, follow) {
  const status = yield ['stat', path, follow];
  return typeof status === 'string' ? status : status[1] & S_IFMT;
}

/** The type of what would be removed: a final slash must not lead through a link. @param {string} path @returns {FileSteps<number | string>} */
function* typeToRemove(path) {
  const name = path.replace(/(?<=[^/])\/+$/, '');
  const type = yield* typeAt(name, false);
  return name !== path && typeof type === 'number' && type !== S_IFDIR ? 'ENOTDIR' : type;
}

module.exports = { DIRENT_TYPES, Dirent, Stats, toStats, typeAt, typeToRemove };
