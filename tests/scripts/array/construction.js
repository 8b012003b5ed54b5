// The constructor, Array.of, Array.from and Array.isArray.

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(error.name);
  }
}

console.log(new Array(), new Array(3), Array(1, 2.5), Array("3"), Array(2 ** 32 - 1).length);
for (const length of [-1, 1.5, NaN, 2 ** 32]) attempt(() => new Array(length));

console.log(Array.of(), Array.of(7), Array.of(1, 2.5, "x"), Array.of(...[1, , 3]));
console.log(Array.from([1, , 3]), Array.from("a😀"), Array.from(new Set([1, 1, 2])));
console.log(
  Array.from({ length: 3, 1: "b" }),
  Array.from({ length: 3 }, (_, i) => i / 2),
);
console.log(
  Array.from(
    [1, 2],
    function (v, i) {
      return this.base + v + i;
    },
    { base: 10 },
  ),
);
attempt(() => Array.from(null));
attempt(() => Array.from([], "not callable"));
attempt(() => Array.from({ length: 2 ** 32 }));

function Bag(...passed) {
  this.passed = passed;
}
console.log(Array.of.call(Bag, "a"), Array.from.call(Bag, ["a"]));
console.log(Array.from.call(Bag, { length: 1 }), Array.of.call(undefined, 1));

function* closing() {
  try {
    yield 1;
  } finally {
    console.log("closed");
  }
}
attempt(() => Array.from(closing(), () => null.x));

console.log([[], new Proxy([], {}), { length: 0 }, Array.prototype].map(Array.isArray));
console.log(Object.keys(Array.prototype[Symbol.unscopables]).join());
