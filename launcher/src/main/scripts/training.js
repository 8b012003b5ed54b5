// The ellipsis script runs this once a build. The JVM caches the classes that it loads, so it
// should touch what most programs touch.
class Tally extends Map {
  add(...words) {
    for (const word of words) this.set(word, (this.get(word) ?? 0) + 1);
    return this;
  }
}

function sum() {
  let total = 0;
  for (let i = 0; i < arguments.length; i++) total += arguments[i];
  return total;
}

const tally = new Tally().add(...'to be or not to be'.split(/\s+/));
const [first, ...others] = [...tally].sort((a, b) => b[1] - a[1]).map(([word, n]) => ({ word, n }));
console.log(
  `${first.word}:`,
  sum.apply(
    null,
    others.map(({ n }) => n / 2),
  ),
  tally,
  others,
);
console.log(JSON.parse(JSON.stringify({ ...first, keys: Object.keys(first).join() })));

try {
  null.property;
} catch (error) {
  console.log(error, Math.max(1, 2), new Set([1]), new Date(0));
}

(async function () {
  const letters = function* () {
    yield* 'ab';
  };
  console.log(await Promise.all(letters()));
})();

// Loading much code is what a short run mostly does, so the parser and the nodes should be hot.
const { builtinModules } = require('node:module');
const { readFileSync, statSync } = require('node:fs');
const { inspect } = require('node:util');
const { Script } = require('node:vm');
const sources = new Set();
for (const name of builtinModules) {
  for (const { value } of Object.values(Object.getOwnPropertyDescriptors(require(name)))) {
    if (typeof value === 'function' && /^(class|function) /.test(value)) sources.add(`(${value});`);
    inspect(value, { depth: 1 });
  }
}
for (let pass = 0; pass < 8; pass++) {
  for (const source of sources) {
    if (!source.includes('[native code]')) new Script(`function outer() { ${source} }\n${source}`);
  }
}
console.log(statSync(require.resolve(__filename)).size, readFileSync(__filename, 'utf8').length);
import('node:path').then(({ join }) => console.log(join(__dirname, '..'), new URL('file:///a?b')));

import('data:text/javascript,import "node:os"; export default await 1;').then(console.log);

// A built-in's classes are loaded at its first call, whether or not that succeeds.
for (const make of [
  () => [3, 1, 2],
  () => 'a,b',
  () => 1.5,
  () => /a/g,
  () => new Map(),
  () => new Set(),
]) {
  callAll(Object.getPrototypeOf(make()), make);
}
for (const owner of [Math, Object, Reflect, Number, String, Array]) callAll(owner, () => owner);
function callAll(owner, makeReceiver) {
  for (const { value } of Object.values(Object.getOwnPropertyDescriptors(owner))) {
    for (const argument of typeof value === 'function' ? [1, 'a', (x) => x, { a: 1 }] : []) {
      try {
        value.call(makeReceiver(), argument, 1)?.catch?.(() => {});
      } catch {
        // It does not take this kind of argument.
      }
    }
  }
}

// The name is at the root so that the settings of no project apply.
new module.constructor()._compile(
  `enum Unit { One = 1 }
  namespace Sizes { export const unit = Unit.One, twice = unit * 2; }
  class Box<T> { constructor(readonly item: T) {} }
  export const box = <T,>(item: T): Box<T> => new Box<T>(item as T);`,
  '/training.ts',
);

// The compiler is Java code too: with its classes and profiles cached, the first compilations come sooner.
const { format } = require('node:util');
class Point {
  constructor(x, y) {
    this.x = x;
    this.y = y;
  }

  plus(...others) {
    return others.reduce((total, { x, y }) => new Point(total.x + x, total.y + y), this);
  }
}
function round(n) {
  const points = Array.from({ length: 50 }, (_, i) => new Point(i, n / (i + 1)));
  const words = new Map();
  let text = '';
  for (const { x, y } of points) {
    text += x % 3 === 0 ? `${x},` : String.fromCharCode(97 + (y & 15));
    words.set(text.slice(-2), Math.floor(y));
  }
  return points[0].plus(...points).y + words.size + text.replace(/\d+/g, '#').length;
}
let rounds = 0;
for (const end = Date.now() + 4000; Date.now() < end; ) round(rounds++);
setTimeout(() => process.stdout.write(format('%d rounds\n', rounds)));
