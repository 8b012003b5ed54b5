const map = new Map([
  ["a", 1],
  [{ key: true }, [2]],
]);
const set = new Set([1, "two"]);
console.log(map, set, new Map(), new Set());
console.log(map.keys(), map.values(), map.entries(), set.values(), set.entries());

// Showing an iterator does not advance it.
const iterator = set.values();
iterator.next();
console.log(iterator, iterator.next(), iterator);

console.log(new (class Cache extends Map {})([[1, 2]]), Object.assign(new Set([1]), { note: 1 }));
console.log([[[map, set]]]);
set.add(set);
console.log(set);
console.dir(new Set([1, 2, 3]), { maxArrayLength: 1 });
console.log(new WeakMap(), new WeakSet(), new WeakRef({ a: 1 }));

const rejected = Promise.reject("reason");
rejected.catch(() => {});
console.log(Promise.resolve({ a: 1 }), new Promise(() => {}), rejected);
console.log([].values(), ""[Symbol.iterator](), (function* () {})(), (async function* () {})());
