// sort and toSorted.

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(error.name);
  }
}

console.log(
  [10, 9, 1, undefined, , "a", -1].sort(),
  [3, , undefined, 1].toSorted((a, b) => a - b),
);
console.log(Array.prototype.sort.call({ 0: "b", 2: "a", length: 3 }));
console.log(
  [0.2, 0.1].sort((a, b) => a - b),
  [2, 1].sort((a, b) => `${a - b}`),
  [2, 1].sort(() => NaN),
);
attempt(() => [].sort(null));
attempt(() => [Symbol(), Symbol()].sort());

const records = Array.from({ length: 1000 }, (_, order) => ({ key: (order * 7919) % 13, order }));
records.sort((a, b) => a.key - b.key);
const follows = (a, b) => a.key > b.key || (a.key === b.key && a.order > b.order);
console.log(
  "stable",
  records.every((record, i) => i === 0 || follows(record, records[i - 1])),
);

let turn = 0;
console.log("nothing lost", new Set(records.sort(() => (turn++ % 3) - 1)).size);

const kept = [3, 2, 1];
attempt(() => kept.sort(() => null.x));
console.log(kept);
