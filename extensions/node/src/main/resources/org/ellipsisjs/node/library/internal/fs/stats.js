'use strict';
// What is known of a file: Stats and Dirent.

const files = require('binding:files');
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
const TIMES = ['atime', 'mtime', 'ctime', 'birthtime'];
const kType = Symbol('type');

class Stats {
  /** @param {import('binding:files').Status} status */
  constructor(status) {
    const [dev, mode, nlink, uid, gid, rdev, ino, size, ...times] = status;
    const blocks = Math.ceil(size / BLOCK_SIZE) * 8;
    Object.assign(this, {
      dev,
      mode,
      nlink,
      uid,
      gid,
      rdev,
      blksize: BLOCK_SIZE,
      ino,
      size,
      blocks,
    });
    for (let i = 0; i < TIMES.length; i++) Reflect.set(this, `${TIMES[i]}Ms`, times[i]);
    for (let i = 0; i < TIMES.length; i++)
      Reflect.set(this, TIMES[i], new Date(Math.round(times[i])));
  }

  get [kType]() {
    return Number(Reflect.get(this, 'mode')) & S_IFMT;
  }
}

class BigIntStats extends Stats {
  /** @param {import('binding:files').Status} status */
  constructor(status) {
    super(status);
    for (const [key, value] of Object.entries(this)) {
      if (key.endsWith('Ms'))
        Reflect.set(this, key.replace('Ms', 'Ns'), BigInt(Math.round(value * 1000)) * 1000n);
      if (typeof value === 'number') Reflect.set(this, key, BigInt(Math.floor(value)));
    }
  }
}

class Dirent {
  /** @param {string} name @param {number} type @param {string} parentPath */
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
    return this[kType] === type;
  };
  for (const { prototype } of [Stats, Dirent])
    Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
}

/** @param {import('binding:files').Status} status @param {{ bigint?: boolean }} [options] */
const toStats = (status, options) => new (options?.bigint ? BigIntStats : Stats)(status);

const statusOf = files.stat;

/** One of the `S_IF` constants, or an error code. @param {string} path @param {boolean} follow */
function typeOf(path, follow) {
  const status = statusOf(path, follow);
  return typeof status === 'string' ? status : status[1] & S_IFMT;
}

/** The type of what would be removed: a final slash must not lead through a link. @param {string} path */
function typeToRemove(path) {
  const name = path.replace(/(?<=[^/])\/+$/, '');
  const type = typeOf(name, false);
  return name !== path && typeof type === 'number' && type !== S_IFDIR ? 'ENOTDIR' : type;
}

module.exports = { Dirent, Stats, statusOf, toStats, typeOf, typeToRemove };
