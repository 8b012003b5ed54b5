// Object.prototype.toString and Object.is.
const tagOf = (value) => Object.prototype.toString.call(value);
const values = [undefined, null, 1, "", true, 1n, Symbol(), [], {}, () => {}, new Error(), /x/];
values.push(new Date(0), new Map(), new Proxy([], {}), { [Symbol.toStringTag]: "Own" });
values.push(
  (function () {
    return arguments;
  })(),
  function* () {},
  (async function* () {})(),
);
for (const value of values) console.log(tagOf(value));

const object = {};
const pairs = [
  [1, 1],
  [0, -0],
  [NaN, NaN],
  [0.5 + 0.5, 1],
  [object, object],
  [object, {}],
];
pairs.push(["ab", "a" + "b".toString()], [1n, 1n], [1, "1"], [null, undefined]);
console.log(pairs.map(([left, right]) => Object.is(left, right)).join());
