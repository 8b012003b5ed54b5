// Arrays that are frozen, sealed or not extensible keep dense storage.
const show = (value) => JSON.stringify(value, (_, v) => (v === undefined ? '-' : v));

function attempt(action) {
  try {
    return action();
  } catch (error) {
    return error.name;
  }
}

function holey() {
  const array = [1, 2, 3];
  delete array[1];
  return array;
}

function short() {
  const array = [1, 2];
  array.length = 4;
  return array;
}

function queue() {
  const array = Array.from({ length: 200 }, (_, i) => i);
  array.shift();
  return array;
}

const makers = {
  ints: () => [3, 1, 2],
  doubles: () => [0.5, 1, 2],
  objects: () => ['a', null, 2],
  holey,
  short,
  queue,
  plain: () => ({ 0: 'a', 1: 'b', length: 2 }),
};
const { push, pop, reverse, slice, includes, indexOf, map } = Array.prototype;
const reads = (a) => [
  [a[0], a[1], a[500], 1 in a, 500 in a, Object.keys(a).length],
  [includes.call(a, 2), includes.call(a, undefined), indexOf.call(a, 150), indexOf.call(a, 2, 20)],
  slice.call(a, 1, 4),
  map.call(a, String).slice(0, 4),
  attempt(() => [...a].slice(0, 4)),
  Array.of.apply(null, a).slice(0, 4),
  Object.values(Object.getOwnPropertyDescriptor(a, 0)),
  [Object.isExtensible(a), Object.isSealed(a), Object.isFrozen(a)],
];
const writes = [
  (a) => Reflect.set(a, 0, 7),
  (a) => Reflect.set(a, 0, 0.25),
  (a) => Reflect.set(a, 1, 'x'),
  (a) => {
    for (const value of [8, 8.5, 'y', 9]) a[0] = value;
  },
  (a) => Reflect.set(a, 500, 1),
  (a) => Reflect.deleteProperty(a, 0),
  (a) => Reflect.set(a, 'length', 1),
  (a) => Reflect.set(a, 'length', 300),
  (a) => Reflect.defineProperty(a, 0, { enumerable: false }),
  (a) => Reflect.defineProperty(a, 0, { value: a[0] }),
  (a) => Reflect.defineProperty(a, 0, { get: () => 'got' }),
  (a) => push.call(a, 1),
  (a) => pop.call(a),
  (a) => reverse.call(a).length,
];

for (const lock of [Object.preventExtensions, Object.seal, Object.freeze]) {
  for (const [name, make] of Object.entries(makers)) {
    console.log(lock.name, name, show(reads(lock(make()))));
    const outcomes = writes.map((write) => {
      const a = lock(make());
      return [attempt(() => write(a)), a[0], a[1], a.length];
    });
    console.log(' ', show(outcomes));
  }
}

const stepwise = Object.seal(Object.preventExtensions([1, 2]));
stepwise[0] = 'kept';
Object.freeze(stepwise)[1] = 'lost';
console.log(stepwise, Object.isFrozen(stepwise), Object.isFrozen(Object.seal(stepwise)));

const emptied = { 0: 1, 1: 2, 2: 3 };
for (const key of [0, 1, 2]) delete emptied[key];
console.log(Object.isFrozen(Object.preventExtensions(emptied)));

// A hole shows what is inherited, and a frozen prototype with elements refuses them to its heirs.
const parent = Object.freeze(Object.setPrototypeOf(['p', 'q'], Array.prototype));
const heir = Object.freeze(Object.setPrototypeOf(holey(), parent));
console.log([...heir], heir.slice(), Reflect.set(Object.create(parent), 0, 1));
console.log(Reflect.set(Object.create(Object.freeze({})), 0, 1));

class Counter {
  #count = 0;
  name = 'counter';
  [Symbol.toStringTag] = 'Counter';
  next() {
    return ++this.#count;
  }
}
const counter = Object.freeze(Object.defineProperty(new Counter(), 'got', { get: () => 1 }));
console.log(counter.next(), Object.isFrozen(counter), Object.getOwnPropertyDescriptors(counter));

for (const size of [3, 40, 2000]) {
  const table = Object.fromEntries(Array.from({ length: size }, (_, i) => [`k${i}`, i]));
  const sealed = Object.isFrozen(Object.seal(table));
  table.k0 = 'kept';
  Object.freeze(table).k1 = 'lost';
  const copy = { ...table };
  copy.k2 = 'free';
  console.log(sealed, Object.isFrozen(table), table.k0, table.k1, copy.k2, Object.keys(copy).length);
}
