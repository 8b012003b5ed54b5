// Times each pattern at its usual size and at ten times that, and prints a Markdown table.
// Work that is linear grows about tenfold. The option is for the function that collects garbage.
// Usage: ellipsis --ellipsis.test262=true scaling.js [PART_OF_A_NAME], or node --expose-gc
const { createInterface } = require('node:readline');
const { Readable } = require('node:stream');

const { gc } = globalThis.$262 ?? globalThis;
const ROUNDS = 3;
const STRIDE = 997;

/** Names with one hash in Java. */
const colliding = (index) =>
  index.toString(2).padStart(19, '0').replaceAll('0', 'Aa').replaceAll('1', 'BB');

/** Doubles whose halves are equal, which also have one hash in Java. */
function collidingNumber(index) {
  return new Float64Array(Uint32Array.of(2 ** 30 + index, 2 ** 30 + index).buffer)[0];
}

function fillMap(size, keyOf) {
  const map = new Map();
  for (let i = 0; i < size; i++) map.set(keyOf(i), i);
  for (let i = 0; i < size; i++) if (map.get(keyOf(i)) !== i) throw new Error('A key is lost');
  return map;
}

function fillObject(size, keyOf, object = {}) {
  for (let i = 0; i < size; i++) object[keyOf(i)] = i;
  for (let i = 0; i < size; i++) if (object[keyOf(i)] !== i) throw new Error('A key is lost');
  return object;
}

const range = (size) => Array.from({ length: size }, (_, i) => i);

/** Cuts a text with a far letter outside ASCII down to nothing, as a scanner does. */
function consume(size, cut) {
  for (let rest = `${'word '.repeat(size)}é `; rest !== ''; ) rest = cut(rest);
}

/** Keeps ten keys of many, and lists them often. */
function churn(size, keyOf) {
  const object = {};
  for (let i = 0; i < size; i++) {
    object[keyOf(i)] = i;
    delete object[keyOf(i - 10)];
  }
  for (let i = 0; i < size / 10; i++) Object.keys(object);
  return object;
}

let patternsMade = 0;

// Each has a usual size, and returns what it built, so that the memory of that can be measured.
const patterns = {
  '`shift` as a queue': [
    100_000,
    (size) => {
      const queue = Array.from({ length: size }, (_, i) => i);
      for (let i = 0; i < 2 * size; i++) queue.push(queue.shift());
      return queue;
    },
  ],
  '`s += x`': [
    100_000,
    (size) => {
      let text = '';
      for (let i = 0; i < size; i++) text += i;
      if (text.includes('x')) throw new Error('The text is wrong');
      return text;
    },
  ],
  '`s = s.slice(n)`': [20_000, (size) => consume(size, (s) => s.slice(/^\S+ /.exec(s)[0].length))],
  "`s = s.replace(/^token/, '')`": [20_000, (size) => consume(size, (s) => s.replace(/^\S+ /, ''))],
  'Different patterns': [
    200,
    (size) => range(size).map(() => new RegExp(`\\bword${patternsMade++}\\b`, 'i').test('a word')),
  ],
  '`Object.isFrozen` of a long array': [
    20_000,
    (size) => {
      const frozen = Object.freeze(range(size));
      for (let i = 0; i < size; i++) if (!Object.isFrozen(frozen)) throw new Error('It thawed');
      return frozen;
    },
  ],
  'Reading a frozen array': [
    100_000,
    (size) => {
      const frozen = Object.freeze(range(size));
      for (let i = 0; i < 100; i++) if (frozen.includes(-1)) throw new Error('It has changed');
      return [...frozen];
    },
  ],
  '`Object.keys` after indices came and went': [20_000, (size) => churn(size, (i) => i)],
  '`Object.keys` after names came and went': [20_000, (size) => churn(size, (i) => `key${i}`)],
  'A long text into a small buffer': [
    10_000,
    (size) => {
      const [text, buffer] = ['€'.repeat(10 * size), Buffer.alloc(64)];
      for (let i = 0; i < size; i++) buffer.write(text);
    },
  ],
  '`readline`': [
    10_000,
    async (size) => {
      const input = Readable.from(range(size / 100).map(() => 'a line\n'.repeat(100)));
      const lines = [];
      for await (const line of createInterface({ input })) lines.push(line);
      return lines;
    },
  ],
  'Hot code that starts to throw': [
    10_000,
    (size) => {
      const largest = (list) => {
        try {
          return Math.max(...list);
        } catch {
          return 0;
        }
      };
      return range(size).map((i) => largest(i < size / 2 ? [i] : null));
    },
  ],
  'Sparse array': [20_000, (size) => fillObject(size, (i) => i * STRIDE, [])],
  'Array filled backwards': [50_000, (size) => fillObject(size, (i) => size - i, [])],
  'Object as a dictionary': [30_000, (size) => fillObject(size, (i) => `key${i}`)],
  '`delete`': [
    30_000,
    (size) => {
      const object = fillObject(size, (i) => `key${i}`);
      for (let i = 0; i < size; i++) {
        delete object[`key${i}`];
        object[`new${i}`] = i;
      }
      return object;
    },
  ],
  'Colliding Map keys: strings': [10_000, (size) => fillMap(size, colliding)],
  'Colliding Map keys: doubles': [10_000, (size) => fillMap(size, collidingNumber)],
  'Colliding Map keys: multiples of 2¹⁶': [30_000, (size) => fillMap(size, (i) => i * 2 ** 16)],
  'Colliding names in one object': [10_000, (size) => fillObject(size, colliding)],
  'Colliding names, an object for each': [
    10_000,
    (size) => Array.from({ length: size }, (_, i) => ({ [colliding(i)]: i })),
  ],
  'Promise chain': [
    50_000,
    async (size) => {
      const links = [Promise.resolve(0)];
      for (let i = 0; i < size; i++) links.push(links[i].then((count) => count + 1));
      await links[size];
      return links;
    },
  ],
  Timers: [
    10_000,
    (size) =>
      new Promise((resolve) => {
        let left = size;
        const tick = () => --left === 0 && resolve(timers);
        const timers = Array.from({ length: size }, (_, i) => setTimeout(tick, i % 3));
      }),
  ],
};

/** A JVM leaves some garbage in place in three collections out of four. */
function heapInUse() {
  const readings = Array.from({ length: 4 }, () => {
    gc();
    return process.memoryUsage().heapUsed;
  });
  return Math.min(...readings);
}

/** The milliseconds that one build takes, and the megabytes that its result holds. */
async function measureOnce(build, size) {
  // A new task, so that nothing of the last build is still on the stack.
  await new Promise(setImmediate);
  const before = heapInUse();
  const start = performance.now();
  const held = [await build(size)];
  const time = performance.now() - start;
  const memory = (heapInUse() - before) / 2 ** 20;
  held.pop();
  return { time, memory };
}

/** The best time, and the median memory. */
async function measure(build, size) {
  const rounds = [];
  while (rounds.length < ROUNDS) rounds.push(await measureOnce(build, size));
  const sorted = (kind) => rounds.map((round) => round[kind]).sort((a, b) => a - b);
  return { time: sorted('time')[0], memory: sorted('memory')[ROUNDS >> 1] };
}

async function main() {
  console.log('| Pattern | Size | ms | ms at 10× | Growth | MB | MB at 10× | Growth |');
  console.log('|---|--:|--:|--:|--:|--:|--:|--:|');
  for (const [name, [size, build]] of Object.entries(patterns)) {
    if (!name.includes(process.argv[2] ?? '')) continue;
    // The large size goes first, so that both are timed in compiled code.
    const large = await measure(build, 10 * size);
    const usual = await measure(build, size);
    const cells = ['time', 'memory'].flatMap((kind) => [
      usual[kind].toFixed(1),
      large[kind].toFixed(1),
      `${(large[kind] / usual[kind]).toFixed(1)}×`,
    ]);
    console.log(`| ${[name, size, ...cells].join(' | ')} |`);
  }
}

main();
