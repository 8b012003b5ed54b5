console.log({}, { a: 1, "b-c": 2, 3: 3, $d: 4, _e: 5, "": 6, [Symbol("f")]: 7 });
console.log({ ["__proto__"]: 1, "it's": 2, "line\nbreak": 3 });
console.log({ a: { b: { c: { d: 1 }, e: {}, f: [1], g: [] } } });
console.log({ get a() {}, set b(value) {}, get c() {}, set c(value) {} });
console.log(Object.defineProperty({ shown: 1 }, "hidden", { value: 2 }));

// Lines break at 80 columns, and above three levels of nesting.
for (let width = 58; width < 63; width++) console.log({ key: "x".repeat(width), n: 1 });
console.dir({ a: { b: { c: { d: { e: 1 } } } }, z: 1 }, { depth: null });
console.dir({ a: { b: 1 } }, { depth: 0 });

class Point {
  #secret = 0;
  x = 1;
}
class Tagged {
  get [Symbol.toStringTag]() {
    return "Label";
  }
}
console.log(new Point(), Point.prototype, new Tagged(), { [Symbol.toStringTag]: "Own" });
console.log(Object.create(null), Object.create(Object.create(null)), Object.create({ a: 1 }));
console.log([[[new Point(), Object.assign(Object.create(null), { a: 1 })]]]);
console.log(new (class {})(), { constructor: Point }, Math, JSON);

const ring = { name: "ring", inner: {} };
ring.self = ring;
ring.inner.inner = ring.inner;
ring.inner.outer = ring;
console.log(ring);
const shared = { n: 1 };
console.log([shared, shared]);

console.log(new Date(0), new Date(NaN), /a\/b/giu, Object.assign(/x/, { note: 1 }));
console.log(new (class Day extends Date {})(0), Object.assign(new Date(0), { note: 1 }));
console.log(new Proxy({ a: 1 }, { get: () => 2 }), new Proxy([1], {}), new Proxy(Point, {}));
const revocable = Proxy.revocable({}, {});
revocable.revoke();
console.log(revocable.proxy);
