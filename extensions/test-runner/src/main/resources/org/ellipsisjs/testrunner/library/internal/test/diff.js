'use strict';
// Shows how a received value differs from the expected one.

const { isAsymmetric } = require('./equality');
const { format } = require('./format');

const CONTEXT_LINES = 5;

/** Beyond this many pairs of lines, the changed stretch is shown whole. */
const MOST_PAIRS = 1_000_000;

/** Marks the lines outside a longest common subsequence. @param {string[]} a @param {string[]} b */
function markChanges(a, b) {
  if (a.length * b.length > MOST_PAIRS)
    return [...a.map((line) => `- ${line}`), ...b.map((line) => `+ ${line}`)];
  const common = Array.from({ length: a.length + 1 }, () => new Int32Array(b.length + 1));
  for (let i = a.length - 1; i >= 0; i--) {
    for (let j = b.length - 1; j >= 0; j--) {
      common[i][j] =
        a[i] === b[j] ? common[i + 1][j + 1] + 1 : Math.max(common[i + 1][j], common[i][j + 1]);
    }
  }
  const rows = [];
  for (let i = 0, j = 0; i < a.length || j < b.length; ) {
    if (a[i] === b[j]) {
      rows.push(`  ${a[i++]}`);
      j++;
    } else if (j === b.length || (i < a.length && common[i + 1][j] >= common[i][j + 1])) {
      rows.push(`- ${a[i++]}`);
    } else rows.push(`+ ${b[j++]}`);
  }
  return rows;
}

/** @param {string[]} a @param {string[]} b */
function diffLines(a, b) {
  const shorter = Math.min(a.length, b.length);
  let head = 0;
  while (head < shorter && a[head] === b[head]) head++;
  let tail = 0;
  while (head + tail < shorter && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
  const rows = [
    ...a.slice(0, head).map((line) => `  ${line}`),
    ...markChanges(a.slice(head, a.length - tail), b.slice(head, b.length - tail)),
    ...a.slice(a.length - tail).map((line) => `  ${line}`),
  ];
  const shown = rows.map((_, i) =>
    rows.slice(Math.max(0, i - CONTEXT_LINES), i + CONTEXT_LINES + 1).some((row) => row[0] !== ' '),
  );
  const kept = rows.flatMap((row, i) => (shown[i] ? [row] : shown[i - 1] === false ? [] : ['  …']));
  const count = (/** @type {string} */ sign) => rows.filter((row) => row[0] === sign).length;
  return `- Expected  - ${count('-')}\n+ Received  + ${count('+')}\n\n${kept.join('\n')}`;
}

/** @param {any} value */
const isPlain = (value) => Array.isArray(value) || value?.constructor === Object;

/** Replaces each matcher that is satisfied, as it is no difference. @param {any} expected @param {any} received @param {unknown[]} [outer] @returns {unknown} */
function settled(expected, received, outer = []) {
  if (isAsymmetric(expected)) return expected.asymmetricMatch(received) ? received : expected;
  if (!isPlain(expected) || Object(received) !== received || outer.includes(expected))
    return expected;
  const copy = Array.isArray(expected) ? expected.slice() : { ...expected };
  for (const key of Object.keys(copy)) {
    if (key in received) copy[key] = settled(copy[key], received[key], [...outer, expected]);
  }
  return copy;
}

/** @param {unknown} expected @param {unknown} received */
function difference(expected, received) {
  const [a, b] = [settled(expected, received), received].map((value) =>
    typeof value === 'string' && typeof expected === typeof received
      ? value
      : format(value, 'tall'),
  );
  if (a === b) return `Expected: ${format(expected)}\nReceived: serializes to the same string`;
  if (typeof expected === typeof received && `${a}${b}`.includes('\n'))
    return diffLines(a.split('\n'), b.split('\n'));
  return `Expected: ${format(expected)}\nReceived: ${format(received)}`;
}

module.exports = { difference };
