// Constructors, properties and methods of typed arrays.

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(error.name);
  }
}

const buffer = Uint8Array.from({ length: 8 }, (_, i) => i).buffer;
for (const passed of [
  [2],
  [buffer, 2, 2],
  [new Set([1, 2])],
  [{ length: 1, 0: 3 }],
  [Float32Array.of(1.5)],
  [buffer, 1],
  [buffer, 2, 4],
  [buffer, 10],
  [-1],
]) {
  attempt(() => new Int16Array(...passed).join());
}

const keyed = Int8Array.of(1);
for (const key of [0, 1, "-0", "1.5", "name"]) {
  keyed[key] = 5;
  console.log(key, keyed[key], key in keyed, Reflect.deleteProperty(keyed, key));
}
attempt(() => Object.freeze(keyed));

const isEven = (value) => value % 2 === 0;
const calls = [
  ["at", -1],
  ["copyWithin", 1, 0],
  ["fill", 258, 1, 3],
  ["filter", isEven],
  ["findLast", isEven],
  ["includes", 3],
  ["map", (value) => value / 2],
  ["reduceRight", (a, b) => a - b],
  ["reverse"],
  ["set", [8, 9], 2],
  ["slice", 1, 3],
  ["sort", (a, b) => b - a],
  ["subarray", -2],
  ["toReversed"],
  ["with", 0, 7],
];
for (const [method, ...passed] of calls) {
  const array = Int16Array.of(3, 1, 4, 2);
  console.log(method, String(array[method](...passed)), String(array));
}
attempt(() => new Int8Array(1).set([1, 2]));
attempt(() => new Int8Array(1).with(1, 0));
attempt(() => Int8Array.prototype.map.call([], String));

// The source is read before the overlapping target is written.
new Uint16Array(buffer).set(new Uint8Array(buffer, 0, 4));
console.log(new Uint16Array(buffer).join());

const spread = Float64Array.of(1.5, 3);
console.log(Math.max(...spread), Math.min.apply(null, spread), [...spread.entries()]);
Object.defineProperty(spread, "length", { value: 3 });
console.log(Array.prototype.slice.call(spread));

// A spread reads the elements themselves, unless the iterator is not the built-in one.
console.log([...spread], [...Uint32Array.of(-1)], [...BigInt64Array.of(1n)]);
spread[Symbol.iterator] = () => ["own"].values();
console.log([...spread]);
const detached = new Int8Array(1);
detached.buffer.transfer();
attempt(() => [...detached]);
