// Iterators keep their place while the table grows, shrinks and is cleared.
const range = (length) => Array.from({ length }, (_, index) => index);

const growing = new Set([1]);
for (const value of growing) if (value < 100) growing.add(value * 2);
console.log([...growing].join());

const shrinking = new Set(range(1000));
const iterator = shrinking.values();
console.log(iterator.next().value, iterator.next().value);
for (const value of range(997)) if (value !== 500) shrinking.delete(value);
console.log([...iterator].join());

// Once it has ended, it stays ended.
shrinking.add("late");
console.log(iterator.next());

const map = new Map().set("a", 1).set("b", 2);
const entries = map.entries();
entries.next();
map.clear();
map.set("c", 3);
console.log([...entries], [...map.keys()], [...map.values()], [...growing.entries()][1]);

// A key that is deleted and set again moves to the end.
const visited = [];
map.set("d", 4).forEach((value, key, owner) => {
  visited.push(key);
  if (value === 3 && owner.delete(key)) owner.set(key, 5);
});
console.log(visited, Set.prototype.keys === Set.prototype.values);

const recent = new Map();
for (const key of range(5000)) {
  recent.set(key, key);
  if (recent.size > 3) recent.delete(recent.keys().next().value);
}
console.log(recent);
