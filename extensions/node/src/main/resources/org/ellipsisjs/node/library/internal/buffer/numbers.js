'use strict';
// The methods of Buffer that read and write numbers.

const errors = () => require('../errors');

/** @typedef {(this: Uint8Array, ...args: any[]) => unknown} Method */

const scratch = new DataView(new ArrayBuffer(8));

/** @param {Uint8Array} buffer @param {any} offset @param {number} size */
function checkRoom(buffer, offset, size) {
  if (Number.isInteger(offset) && offset >= 0 && offset + size <= buffer.length) return;
  const { codedError, invalidArgType, outOfRange } = errors();
  if (typeof offset !== 'number') throw invalidArgType('offset', 'number', offset);
  if (Math.floor(offset) !== offset) throw outOfRange('offset', 'an integer', offset);
  if (buffer.length < size) {
    throw codedError(
      'ERR_BUFFER_OUT_OF_BOUNDS',
      'Attempt to access memory outside buffer bounds',
      RangeError,
    );
  }
  throw outOfRange('offset', `>= 0 and <= ${buffer.length - size}`, offset);
}

/** @param {any} size */
function checkSize(size) {
  if (typeof size !== 'number') throw errors().invalidArgType('byteLength', 'number', size);
  if (Math.floor(size) !== size) throw errors().outOfRange('byteLength', 'an integer', size);
  if (size < 1 || size > 6) throw errors().outOfRange('byteLength', '>= 1 and <= 6', size);
  return size;
}

/** @param {number | bigint} value @param {number} size @param {boolean} signed */
function doesNotFit(value, size, signed) {
  const bits = size * 8 - (signed ? 1 : 0);
  const n = typeof value === 'bigint' ? 'n' : '';
  const range =
    size > 4
      ? `>= ${signed ? `-(2${n} ** ${bits}${n})` : `0${n}`} and < 2${n} ** ${bits}${n}`
      : `>= ${signed ? -(2 ** bits) : 0} and <= ${2 ** bits - 1}`;
  return errors().outOfRange('value', range, value);
}

const POWERS = [1, 2 ** 8, 2 ** 16, 2 ** 24, 2 ** 32, 2 ** 40, 2 ** 48];

/** @param {Uint8Array} buffer @param {number} offset @param {number} size @param {boolean} signed @param {boolean} little */
function readInteger(buffer, offset, size, signed, little) {
  checkRoom(buffer, offset, size);
  let value = 0;
  for (let i = 0; i < size; i++) value = value * 256 + buffer[offset + (little ? size - 1 - i : i)];
  return signed && value * 2 >= POWERS[size] ? value - POWERS[size] : value;
}

/** @param {Uint8Array} buffer @param {number} value @param {number} offset @param {number} size @param {boolean} signed @param {boolean} little */
function writeInteger(buffer, value, offset, size, signed, little) {
  const min = signed ? -POWERS[size] / 2 : 0;
  if (value < min || value > min + POWERS[size] - 1) throw doesNotFit(value, size, signed);
  checkRoom(buffer, offset, size);
  let rest = Math.trunc(value);
  for (let i = 0; i < size; i++) {
    buffer[offset + (little ? i : size - 1 - i)] = rest;
    rest = Math.floor(rest / 256);
  }
  return offset + size;
}

/** @param {Record<string, AnyFunction>} prototype */
function addNumberMethods(prototype) {
  /** @param {string} type @param {Method} read @param {Method} write */
  const add = (type, read, write) => {
    for (const name of [type, type.replace('UInt', 'Uint')]) {
      prototype[`read${name}`] = read;
      prototype[`write${name}`] = write;
    }
  };
  /** @param {string} type @param {number} size @param {boolean} little @param {() => unknown} get @param {(value: any) => void} set */
  const addThroughScratch = (type, size, little, get, set) =>
    add(
      type,
      function (offset = 0) {
        checkRoom(this, offset, size);
        for (let i = 0; i < size; i++)
          scratch.setUint8(little ? size - 1 - i : i, this[offset + i]);
        return get();
      },
      function (value, offset = 0) {
        set(value);
        checkRoom(this, offset, size);
        for (let i = 0; i < size; i++)
          this[offset + i] = scratch.getUint8(little ? size - 1 - i : i);
        return offset + size;
      },
    );
  for (const order of ['LE', 'BE']) {
    const little = order === 'LE';
    for (const kind of ['UInt', 'Int']) {
      const signed = kind === 'Int';
      for (const size of [1, 2, 4]) {
        add(
          `${kind}${size * 8}${size > 1 ? order : ''}`,
          function (offset = 0) {
            return readInteger(this, offset, size, signed, little);
          },
          function (value, offset = 0) {
            return writeInteger(this, +value, offset, size, signed, little);
          },
        );
      }
      add(
        `${kind}${order}`,
        function (offset, size) {
          return readInteger(this, offset, checkSize(size), signed, little);
        },
        function (value, offset, size) {
          return writeInteger(this, +value, offset, checkSize(size), signed, little);
        },
      );
      addThroughScratch(
        `Big${kind}64${order}`,
        8,
        little,
        () => (signed ? scratch.getBigInt64(0) : scratch.getBigUint64(0)),
        (value) => {
          const min = signed ? -(2n ** 63n) : 0n;
          if (value < min || value - min >= 2n ** 64n) throw doesNotFit(value, 8, signed);
          scratch.setBigInt64(0, value);
        },
      );
    }
    addThroughScratch(
      `Float${order}`,
      4,
      little,
      () => scratch.getFloat32(0),
      (value) => scratch.setFloat32(0, value),
    );
    addThroughScratch(
      `Double${order}`,
      8,
      little,
      () => scratch.getFloat64(0),
      (value) => scratch.setFloat64(0, value),
    );
  }
}

module.exports = { addNumberMethods };
