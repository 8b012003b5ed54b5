'use strict';
// https://nodejs.org/api/util.html#utiltypes

const { kindOf } = require('binding:inspect');

/** @param {string[]} kinds @returns {(value: unknown) => boolean} */
const test =
  (...kinds) =>
  (value) =>
    kinds.includes(kindOf(value));

const BOXES = ['NumberObject', 'StringObject', 'BooleanObject', 'BigIntObject', 'SymbolObject'];
const TYPED_ARRAYS =
  'Uint8 Uint8Clamped Uint16 Uint32 Int8 Int16 Int32 Float16 Float32 Float64 BigInt64 BigUint64'
    .split(' ')
    .map((element) => `${element}Array`);
const OTHERS =
  'ArgumentsObject ArrayBuffer SharedArrayBuffer DataView Date RegExp NativeError Promise Proxy ' +
  'Map Set WeakMap WeakSet MapIterator SetIterator GeneratorObject ModuleNamespaceObject ' +
  'External';

const material = () => require('../../internal/crypto/material');

/** @type {Record<string, (value: unknown) => boolean>} */
const types = {
  isAnyArrayBuffer: test('ArrayBuffer', 'SharedArrayBuffer'),
  isArrayBufferView: ArrayBuffer.isView,
  isTypedArray: test(...TYPED_ARRAYS),
  isBoxedPrimitive: test(...BOXES),
  isKeyObject: (value) => material().ofKeyObject.has(Object(value)),
  isCryptoKey: (value) => material().ofCryptoKey.has(Object(value)),
  isAsyncFunction: test('AsyncFunction', 'AsyncGeneratorFunction'),
  isGeneratorFunction: test('GeneratorFunction', 'AsyncGeneratorFunction'),
};
for (const kind of [...BOXES, ...TYPED_ARRAYS, ...OTHERS.split(' ')])
  types[`is${kind}`] = test(kind);

module.exports = types;
