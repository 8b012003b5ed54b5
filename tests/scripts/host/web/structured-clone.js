class Point {
  x = 1;
  get y() {
    return 2;
  }
}
const buffer = new ArrayBuffer(8);
const original = {
  primitives: [1, -0, 2n, 'text', null, undefined, true],
  boxed: [Object(1), Object('s'), Object(3n)],
  sparse: Object.assign([1, , 3, ,], { extra: 1 }),
  date: new Date(0),
  pattern: /a/gi,
  map: new Map([[{ key: 1 }, new Set([1, 'two'])]]),
  views: [new Uint16Array(buffer, 2, 2), new DataView(buffer, 4)],
  point: new Point(),
  get computed() {
    return 'now';
  },
  [Symbol('dropped')]: 1,
};
original.self = original;
const copy = structuredClone(original);
console.log(
  copy,
  copy.self === copy,
  copy.views[0].buffer === copy.views[1].buffer,
  copy.views[0].buffer === buffer,
);

const error = Object.assign(new RangeError('far', { cause: { why: 1 } }), { code: 'dropped' });
const errorCopy = structuredClone(error);
console.log(
  errorCopy instanceof RangeError,
  errorCopy.message,
  errorCopy.cause,
  errorCopy.code,
  errorCopy.stack === error.stack,
);

const moved = new Uint8Array([1, 2, 3]);
console.log(structuredClone(moved, { transfer: [moved.buffer] }), moved.length);
const shared = new Int32Array(new SharedArrayBuffer(4));
structuredClone(shared)[0] = 7;
console.log(shared[0], structuredClone(new Blob(['abc'], { type: 'a/b' })));

const kept = new ArrayBuffer(1);
for (const value of [
  () => 1,
  Symbol('s'),
  new WeakMap(),
  Promise.resolve(),
  new Proxy({}, {}),
  moved.buffer,
]) {
  try {
    structuredClone({ value }, { transfer: [kept] });
  } catch (thrown) {
    console.log(thrown.name, thrown.code, thrown.message, kept.byteLength);
  }
}
