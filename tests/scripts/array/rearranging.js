// Each method that moves or copies elements, on each kind of storage.

const kinds = {
  ints: () => [1, 2, 3, 4],
  doubles: () => [1.5, 2, -0, NaN],
  objects: () => ["a", null, 3, true],
  holey: () => [1, , 3, ,],
  sparse: () =>
    Object.defineProperty([1, 2, 3, 4], 9, {
      value: 9,
      writable: true,
      enumerable: true,
      configurable: true,
    }),
  frozen: () => Object.freeze([1, 2, 3, 4]),
  arrayLike: () => ({ 0: 1, 2: 3, length: 3 }),
};
const calls = [
  ["push", 5],
  ["push", 5.5, "x"],
  ["pop"],
  ["shift"],
  ["unshift", 0.5, 0],
  ["splice", 1, 2],
  ["splice", -1, 0, "x", "y"],
  ["splice", 1],
  ["toSpliced", 1, 1, 0.5],
  ["slice", 1, -1],
  ["concat", [5, , 6], 7, [[8]], "x"],
  ["reverse"],
  ["toReversed"],
  ["with", -1, "x"],
  ["fill", 0.5, 1, 3],
  ["copyWithin", 1, 0],
];

const show = (value) =>
  Object(value) === value ? `{${Object.entries(value).join(" ")}}/${value.length}` : value;

for (const [method, ...passed] of calls) {
  console.log(method, passed.length);
  for (const [kind, create] of Object.entries(kinds)) {
    const subject = create();
    try {
      console.log(" ", kind, show(Array.prototype[method].apply(subject, passed)), show(subject));
    } catch (error) {
      console.log(" ", kind, error.name);
    }
  }
}
console.log(new Array(4).fill(7), new Array(4).fill("x", 2));
