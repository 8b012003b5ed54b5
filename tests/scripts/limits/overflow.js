// Overflow is a RangeError wherever it happens, and the program goes on.
function wrap(count, innermost, around) {
  let value = innermost;
  for (let i = 0; i < count; i++) value = around(value);
  return value;
}

let depth = 0;
const recurse = () => depth++ + recurse();
const cycle = [];
cycle.push(cycle);
const endless = () => ({
  get next() {
    return endless();
  },
});

const bottomless = () => new Proxy({}, { getPrototypeOf: bottomless });

const cases = {
  instanceof: () => bottomless() instanceof Map,
  isPrototypeOf: () => Object.prototype.isPrototypeOf.call(cycle, bottomless()),
  lookupGetter: () => Object.prototype.__lookupGetter__.call(bottomless(), 'key'),
  recursion: recurse,
  getter: () =>
    ({
      get self() {
        return this.self;
      },
    }).self,
  conversion: () => {
    const object = { toString: () => `${object}` };
    return `${object}`;
  },
  trap: () => {
    const proxy = new Proxy({}, { get: () => proxy.key });
    return proxy.key;
  },
  bound: () => {
    const outer = wrap(
      50,
      () => outer(),
      (inner) => inner.bind(null),
    );
    return outer();
  },
  generator: () => {
    function* delegate() {
      yield* delegate();
    }
    return delegate().next();
  },
  parser: () => new Function(`${'('.repeat(1e6)}1${')'.repeat(1e6)}`),
  flat: () => cycle.flat(Infinity),
  clone: () => structuredClone(endless()),
};
for (const [name, action] of Object.entries(cases)) {
  try {
    action();
  } catch (error) {
    console.log(name, String(error));
  }
}
console.log(depth > 10000);
console.log(wrap(5000, Math.abs, (inner) => inner.bind(null)).name.length);
