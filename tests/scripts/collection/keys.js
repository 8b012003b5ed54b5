// Map and Set compare keys by SameValueZero, whatever their representation.

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(String(error));
  }
}

const object = {};
// "Aa" and "BB" share a hash in Java, as do true and 1231.
const keys = [0, 1, 1.5, NaN, "1", "Aa", "BB", true, 1231, 1n, 2 ** 40, null, undefined, object];
const map = new Map(keys.map((key, index) => [key, index]));
console.log(
  map.size,
  keys.every((key, index) => map.get(key) === index),
);

const equivalents = [-0, 0.5 + 0.5, 0 / 0, ["A", "a"].join(""), BigInt(1), {}, "2"];
console.log(equivalents.map((key) => map.get(key)).join());
console.log(new Set([-0, 0, NaN, NaN]), new Map().set(-0, "a").set(0, "b"));
console.log(map.delete("Aa"), map.delete("Aa"), map.has("BB"), map.size);

const cache = new Map();
console.log(cache.getOrInsert("k", 1), cache.getOrInsert("k", 2));
console.log(
  cache.getOrInsertComputed(-0, (key) => cache.set(key, "lost") && key),
  cache,
);
console.log(Map.groupBy([1, 2, 3], (n) => (n % 2) * -1));

attempt(() => Map());
attempt(() => new Map([1]));
attempt(() => map.get.call(new Set()));
attempt(() => Set.prototype.size);
attempt(() => map.forEach());
