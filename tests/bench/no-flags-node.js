// What NoFlags.java does, for Node.
// Usage: node no-flags-node.js program|kernel SCRIPT [WINDOW_SECONDS MARK_SECONDS...]
const { readFileSync } = require('node:fs');
const { runInThisContext } = require('node:vm');

const CHECKED_SIZE = 1000;
const MAX_SIZE = 10_000_000;
const MIN_KERNEL_NANOS = 1_000_000;
const MIN_CALLS_IN_WINDOW = 3;

// A script may replace these globals.
const { argv, hrtime, stdout } = process;
const [kind, script, window, ...marks] = argv.slice(2);
const kernel = kind === 'kernel';

runInThisContext(readFileSync(script, 'utf8'));
const { round } = globalThis;
const start = hrtime.bigint();
const expected = round(CHECKED_SIZE);
let size = CHECKED_SIZE;

const nanosSince = (before) => Number(hrtime.bigint() - before);
const seconds = () => nanosSince(start) / 1e9;

function check(result) {
  if (result !== expected) throw new Error(`the result changed after ${seconds()} s`);
}

function timeIteration() {
  const count = kernel ? size : 1;
  const before = hrtime.bigint();
  const result = round(size);
  const nanos = nanosSince(before);
  if (!kernel) check(result);
  else if (nanos < MIN_KERNEL_NANOS && size < MAX_SIZE) size *= 2;
  return nanos / count;
}

function measure(mark) {
  while (seconds() < mark) timeIteration();
  const from = seconds();
  const nanos = [];
  while (nanos.length < MIN_CALLS_IN_WINDOW || seconds() < from + Number(window)) {
    nanos.push(timeIteration());
  }
  nanos.sort((a, b) => a - b);
  return { from, calls: nanos.length, nanos: nanos[nanos.length >> 1] };
}

/** The same as Java's `String.hashCode`. */
function hashCode(text) {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (hash * 31 + text.charCodeAt(i)) | 0;
  return hash;
}

const figures = marks.map(Number).map(measure);
if (figures.length > 0) check(round(CHECKED_SIZE));
const checksum = kernel ? Number(expected) : hashCode(expected);
stdout.write(`result ${JSON.stringify({ checksum, figures })}\n`);
