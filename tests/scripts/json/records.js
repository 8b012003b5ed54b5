// Records that repeat their names, and objects that change while they are written.
const texts = [
  '[{"a":1,"b":2},{"a":1,"b":2},{"a":1.5,"b":"x"},{"a":null,"b":-0},{"a":1,"b":2}]',
  '[{"a":1,"a":2},{"a":3,"a":"x"},{"a":4,"a":5.5}]',
  '[{"1":1,"__proto__":2,"0":3},{"1":1,"__proto__":2,"0":3},{"1":1,"__proto__":2,"0":3}]',
  '[{"a\\u0062":1},{"ab":2},{"ab":3},{"":4},{"":5},{"":6}]',
  '[[1,2],[1.5,2],[],[[],[1,"a"]],2147483647,2147483648,-999999999,12345678901234567890]',
];
for (const text of texts) console.log(JSON.parse(text), JSON.parse(text).length);

const wide = JSON.stringify(Object.fromEntries(Array.from({ length: 99 }, (_, i) => [`k${i}`, i])));
console.log([1, 2, 3].map(() => JSON.stringify(JSON.parse(wide)) === wide));

const changes = [
  () => {},
  (holder) => delete holder.b,
  (holder) => Object.assign(holder, { b: 'wider', added: 1 }),
  (holder) => Object.defineProperty(holder, 'b', { get: () => 'getter' }),
  (holder) => Object.defineProperty(holder, 'b', { enumerable: false }),
];
for (const change of changes) {
  const holder = { a: { toJSON: () => void change(holder) }, b: 1, 'c"\n': 2, [Symbol()]: 3 };
  console.log(JSON.stringify(holder));
}

const shrinking = [{ toJSON: () => shrinking.splice(1).length }, 1, 2];
const holey = Object.setPrototypeOf(Object.assign([], { 0: 'own', 2: 'own' }), [0, 'inherited']);
console.log(JSON.stringify([shrinking, holey]));
console.log(JSON.stringify([Object.create({ toJSON: (key) => key }), { a: { b: [{}] } }], null, 1));
