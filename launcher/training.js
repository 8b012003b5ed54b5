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
console.log(`${first.word}:`, sum.apply(null, others.map(({ n }) => n / 2)), tally, others);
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
