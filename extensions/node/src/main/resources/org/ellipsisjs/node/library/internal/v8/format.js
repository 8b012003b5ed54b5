'use strict';
// The tags of V8's format for values, so that Node and Ellipsis can read each other's bytes.

const VERSION = 15;

const LETTERS = {
  version: '\xff',
  padding: '\0',
  hole: '-',
  undefined: '_',
  null: '0',
  true: 'T',
  false: 'F',
  int32: 'I',
  uint32: 'U',
  double: 'N',
  bigint: 'Z',
  utf8: 'S',
  latin1: '"',
  utf16: 'c',
  reference: '^',
  object: 'o',
  endObject: '{',
  sparseArray: 'a',
  endSparseArray: '@',
  denseArray: 'A',
  endDenseArray: '$',
  date: 'D',
  trueObject: 'y',
  falseObject: 'x',
  numberObject: 'n',
  bigintObject: 'z',
  stringObject: 's',
  regExp: 'R',
  map: ';',
  endMap: ':',
  set: "'",
  endSet: ',',
  arrayBuffer: 'B',
  transferredBuffer: 't',
  view: 'V',
  hostObject: '\\',
  error: 'r',
  message: 'm',
  cause: 'c',
  stack: 's',
  endError: '.',
};

const TAG = /** @type {Record<keyof typeof LETTERS, number>} */ (
  Object.fromEntries(Object.entries(LETTERS).map(([name, letter]) => [name, letter.charCodeAt(0)]))
);

/** By the letter that stands for each. */
const ERRORS = {
  E: EvalError,
  R: RangeError,
  F: ReferenceError,
  S: SyntaxError,
  T: TypeError,
  U: URIError,
};

/** The flags of a regular expression, from the lowest bit. */
const REGEXP_FLAGS = 'gimyusldv';

/** In the order of Node's numbers for them. @type {any[]} */
const VIEWS = [
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
  DataView,
  require('../../node/buffer').Buffer,
  BigInt64Array,
  BigUint64Array,
];

/** V8's own letter for each of those. It takes a Buffer for a Uint8Array. */
const VIEW_LETTERS = 'bBCwWdDfF?BqQ';

module.exports = { ERRORS, REGEXP_FLAGS, TAG, VERSION, VIEWS, VIEW_LETTERS };
