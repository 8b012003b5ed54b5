// How each type of element converts and orders values.

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(error.name);
  }
}

const values = [1.5, 2.5, -1, 300, 65519, 65520, 2 ** 32 + 5, -0, NaN, 6e-8, "7"];
const types = [
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float16Array,
  Float32Array,
  Float64Array,
];
const show = (array) => Array.from(array, (value) => (Object.is(value, -0) ? "-0" : value)).join();

for (const Type of types) {
  const array = new Type(values.length);
  values.forEach((value, index) => (array[index] = value));
  console.log(array[Symbol.toStringTag], Type.BYTES_PER_ELEMENT, show(array));
  console.log(" ", show(array.toSorted()), show(new Type(values.map(Number))) === show(array));
}
for (const Type of [BigInt64Array, BigUint64Array]) {
  console.log(
    Type.of(-1n, 2n ** 63n, 2n ** 64n + 1n, "5")
      .sort()
      .join(),
  );
  attempt(() => Type.of(1));
  attempt(() => new Type(new Int8Array(1)));
}
