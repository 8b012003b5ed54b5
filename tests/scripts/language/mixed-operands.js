// Sites that have met some types, and then meet others.
const values = [0, -0, 1, 1.5, NaN, '', '1', true, false, null, undefined, 1n, Symbol.iterator, Math, [], 2 / 2];
for (const left of values) {
  const same = new Function('a', 'b', 'return a === b');
  console.log(values.map((right) => Number(same(left, right)) + Number(same(right, left))).join(''), Boolean(left));
}

const orZero = (x) => x || 0;
const choose = (x) => (x ? x : 0);
let sum = 0;
for (let i = 0; i < 20000; i++) sum += orZero((i & 3) * 0.5) + choose((i & 1) * 0.25);
console.log(sum, [NaN, -0, 3, -0.5, 'text', 2n].flatMap((x) => [orZero(x), choose(x)]).join());

function from(start) {
  return function () {
    return arguments[start];
  };
}
const call = (pick) => pick('a', 'b', 'c');
const second = from(1);
for (let i = 0; i < 20000; i++) call(second);
console.log(call(second), call(from(2)), call(from(-1)), call(from('length')));

function Base() {}
const isBase = (value) => value instanceof Base;
const heir = Object.create(new Base());
for (let i = 0; i < 20000; i++) isBase(i & 1 ? heir : values);
const disguised = new Proxy({}, { getPrototypeOf: () => Base.prototype });
console.log([heir, disguised, Object.create(disguised), new Proxy({}, {}), Object.create(null), 1].map(isBase));
Base.prototype = disguised;
console.log(isBase(heir), isBase(Object.create(disguised)), isBase(new Base()));

const read = () => [Array.prototype.marker, Array.prototype.length, Number.EPSILON > 0, Array.marker];
for (let i = 0; i < 20000; i++) read();
Object.prototype.marker = 'inherited';
console.log(read());
Array.prototype.marker = 'own';
Array.marker = 'static';
Array.prototype.push(1);
const seen = read();
Array.prototype.pop();
console.log(seen);
