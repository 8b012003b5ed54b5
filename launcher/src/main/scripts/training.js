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
