// WeakMap, WeakSet, WeakRef and FinalizationRegistry, while their targets are alive.

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(error.name);
  }
}

for (const key of [{}, Object.freeze([]), new Proxy({}, {}), () => {}, Symbol()]) {
  const before = typeof key === "symbol" ? 0 : Reflect.ownKeys(key).length;
  const first = new WeakMap([[key, 1]]);
  const second = new WeakMap().set(key, 2);
  console.log(first.get(key), first.delete(key), first.has(key), second.get(key));
  console.log(typeof key === "symbol" || Reflect.ownKeys(key).length === before);
}

const key = {};
const map = new WeakMap();
console.log(
  map.getOrInsert(key, 1),
  map.getOrInsertComputed(key, String),
  map.get(1),
  map.has(Object.create(key)),
);
const set = new WeakSet([key]);
console.log(set.has(key), set.delete(key), set.delete(key), set.has("text"));
console.log(new WeakRef(key).deref() === key);

const registry = new FinalizationRegistry(() => {});
registry.register(key, "held", map);
console.log(registry.unregister(map), registry.unregister(map));

attempt(() => map.set(Symbol.for("registered"), 1));
attempt(() => set.add(1));
attempt(() => new WeakRef("text"));
attempt(() => registry.register(key, key));
