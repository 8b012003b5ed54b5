// Each kind of iterable spreads the same through its fast path and once its iterator is patched.
const list = (...values) => values;
const sources = {
  typed: () => Uint8Array.of(1, 2, 255),
  floats: () => Float64Array.of(0.5, -0),
  string: () => 'a\u{1F600}\ud800b',
  set: () => new Set([1, 'two', 3]),
  map: () => new Map([[1, 2], ['k', 'v']]),
  keys: () => ['x', , 'y'].keys(),
};
function show() {
  for (const name in sources) {
    const [first, ...others] = sources[name]();
    console.log(name, JSON.stringify([list(...sources[name]()), [0, ...sources[name]()], first, others]));
  }
}
show();
for (const name of ['typed', 'string', 'set', 'map']) {
  const prototype = Object.getPrototypeOf(sources[name]()[Symbol.iterator]());
  const { next } = prototype;
  prototype.next = function () {
    next.call(this);
    return next.call(this);
  };
  const spread = JSON.stringify(list(...sources[name]()));
  prototype.next = next;
  console.log('every second of', name, spread);
}
show();
console.log(String.fromCharCode(...[72, 105, 65569]), String.fromCharCode(...['72', 105.5]));
