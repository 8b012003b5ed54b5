// A Set is spread from its storage only while nobody could tell.
const list = (...values) => JSON.stringify(values);
const spread = (set) => `${list(...set)} ${list(0, ...set, 9)} ${JSON.stringify([...set])} ${Math.max(...set)}`;

const set = new Set([3, 1.5, 2, 7, 4]);
for (let i = 0; i < 30; i++) spread(set);
console.log(spread(set), spread(new Set()));
for (const removed of [3, 2, 4]) {
  set.delete(removed);
  console.log(spread(set));
}
set.clear();
console.log(spread(set), spread(set.add(5).add(6)));

console.log(list(...set, set.delete(5), ...set, set.add(8).size));
const copy = [...set];
copy[0] = 'changed';
set.add(10);
console.log(copy, set);

const emptied = new Set([{ valueOf: () => Number(emptied.delete(20)) }, 20, 3]);
console.log(Math.max(...emptied), emptied.size);

class Reversed extends Set {
  *[Symbol.iterator]() {
    yield* [...this.values()].reverse();
  }
}
console.log(spread(new Reversed([1, 2])), spread(new (class extends Set {})([1, 2])));
console.log(list(...Object.assign(new Set([1]), { [Symbol.iterator]: Set.prototype.entries })));
try {
  list(...Object.assign(new Map([[1, 2]]), { [Symbol.iterator]: Set.prototype.values }));
} catch (error) {
  console.log(error.name);
}

const iterators = Object.getPrototypeOf(set.values());
const { next } = iterators;
iterators.next = function () {
  const step = next.call(this);
  return step.done ? step : { value: -step.value };
};
console.log(spread(set));
