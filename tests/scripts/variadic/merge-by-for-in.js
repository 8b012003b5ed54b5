// The sites of a variadic function cache the keys that for-in gives them.
const { hasOwnProperty } = Object.prototype;
function extend(target) {
  for (let k = 1; k < arguments.length; k++) {
    for (const key in arguments[k]) {
      if (hasOwnProperty.call(arguments[k], key)) target[key] = arguments[k][key];
    }
  }
  return target;
}
function merged(source, target = {}) {
  return JSON.stringify(extend(target, { a: 1, b: 'two', c: 0.5, d: null }, source));
}
for (let i = 0; i < 200; i++) merged({ b: i, e: true });

console.log(merged({ b: 2.5, e: false }), merged(null), merged('xy'), merged([7]), merged({ 1: 1, e: 2 }));
console.log(merged(Object.create({ e: 'inherited' })), merged(Object.defineProperty({}, 'e', { value: 1 })));
console.log(merged({ e: 1 }, Object.freeze({ a: 0 })), merged({ e: 1 }, Object.create({ set b(_) {} })));
console.log(
  merged({
    get e() {
      delete this.f;
      this.h = 3;
      return 0;
    },
    f: 1,
    g: 2,
  }),
);
console.log(merged(Object.fromEntries(Array.from({ length: 14 }, (_, k) => [`key${k}`, k]))));
console.log(merged(new Proxy({ e: 1, f: 2 }, { get: (_, key) => key })));

function keys(object) {
  const all = [];
  for (const key in object) all.push(key);
  return all.join();
}
for (let i = 0; i < 200; i++) keys({ a: i });
Object.prototype.late = 1;
console.log(keys({ a: 1 }), merged({ e: 1 }));
delete Object.prototype.late;
Object.prototype[0] = 1;
console.log(keys({ a: 1 }));
delete Object.prototype[0];

function* suspended() {
  for (const key in yield) yield key;
}
const steps = suspended();
const walked = { x: 1, y: 2, z: 3 };
steps.next();
console.log(steps.next(walked).value, delete walked.y, [...steps]);

const owns = (object, key) => hasOwnProperty.call(object, key);
const table = { a: 1 };
for (let k = 0; k < 100; k++) table[`name${k}`] = k;
console.log(owns(table, 'b'), (table.b = 1), owns(table, 'b'), delete table.b, owns(table, 'b'));
console.log(owns([1], '0'), owns([], 'length'), owns('ab', 1), owns(keys, 'name'), owns({ a: 1 }, ['a']));
try {
  owns(null, { toString: () => console.log('the key is converted first') });
} catch (error) {
  console.log(error.name);
}
