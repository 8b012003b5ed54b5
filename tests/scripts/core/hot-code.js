// Each function gets hot on one kind of input, and then meets what compiled code did not expect.
const HOT = 1500;
const show = (value) => (Object.is(value, -0) ? '-0' : typeof value === 'string' ? `'${value}'` : String(value));
function check(name, f, warm, ...odd) {
  const results = [];
  for (const input of [warm, ...odd]) {
    for (let i = 0; i < HOT; i++) f(...warm);
    const seen = new Set();
    for (let i = 0; i < 300; i++) {
      try {
        seen.add(show(f(...input)));
      } catch (error) {
        seen.add(error.name ?? error);
      }
    }
    results.push([...seen].join('/'));
  }
  console.log(name, results.join(' '));
}

const numbers = [[2 ** 31 - 1, 1], [-(2 ** 31), -1], [0, -3], [-6, 3], [7, 0], [0.5, 2], ['4', 2], [NaN, NaN], [1n, 2n], [null, true], [undefined, 1]];
for (const operator of '+ - * / % ** | & ^ << >> >>> < <= > >= == ==='.split(' ')) {
  check(operator, new Function('a', 'b', `return a ${operator} b`), [6, 3], ...numbers);
}
for (const body of ['-a', '~a', '+a', '++a', 'a--', '!a', '`${a}`', '(a + b) | 0', 'Math.abs(a)', 'Math.floor(a / b)', 'Math.round(a / b)', 'Math.min(a, b)']) {
  check(body, new Function('a', 'b', `return ${body}`), [6, 3], ...numbers);
}

const inherited = Object.setPrototypeOf([1, , 3], [7, 8, 9, 10]);
check('element', (a, i) => a[i], [[1, 2], 1], [[1, 2], 2], [[1, 2], -1], [[0.5], 0], [inherited, 1], [inherited, 3], ['ab', 1], [new Uint32Array([-1]), 0], [{ x: 1 }, 'x'], [null, 0]);
check('store', (make, i, v) => { const a = make(); a[i] = v; return `${a.length}:${a[i]}`; }, [() => [1, 2], 1, 5], [() => [1], 1, 0.5], [() => [1], 3, 'x'], [() => Object.freeze([1]), 0, 2], [() => new Uint8ClampedArray(1), 0, 300], [() => [], -1, 1]);
check('property', (o) => o.x, [{ x: 1 }], [{ x: 0.5 }], [{ y: 1, x: 'a' }], [Object.create({ x: 2 })], [{ get x() { return 3; } }], [new Proxy({}, { get: () => 4 })], ['s'], [undefined]);
check('widened', (v) => { const o = { a: 1, b: v }; o.c = v; o.a = v; return Object.values(o).join(); }, [1], [0.5], ['s'], [1]);
check('unit', (s, i) => s.charCodeAt(i) + s.charAt(i), ['abc', 1], ['abc', 3], ['abc', -1], ['\u20ac', 0], ['abc', 1.5]);
check('switch', (v) => { switch (v) { case 1: return 'one'; case 2: case 3: return 'few'; default: return 'many'; } }, [1], [2], [6 / 2], ['1'], [1.5]);
check('loop', (n, step) => { let s = 0; for (let i = 0; i < n; i++) s += step; return s; }, [5, 1], [5, 2 ** 30], [3, 0.25], [2, 'a'], [0, 1]);
check('captured', (v) => { let n = 0; const add = () => { n += v; }; add(); add(); return n; }, [1], [2 ** 30], [0.5], ['x']);

const add = (a, b) => a + b;
const forward = (f) => function () { return f.apply(this, arguments); };
const wrapped = forward((...all) => add(...all));
check('inlined', (a, b) => wrapped(a, b) + 1, [1, 2], [2 ** 31 - 1, 1], ['a', 1], [Symbol.iterator, 1]);
check('spread', (list) => add(...list), [[1, 2]], [[1]], [[0.5, 1]], [[, 1]], ['ab'], [new Set([3, 4])], [5]);
check('aliased', function (a, v) { if (v) a = v; return `${a}${arguments[0]}${arguments[2]}`; }, [1, 0], [1, 2], [1, 2, 3]);
check('callback', (list) => list.map((v) => v * 2).filter((v) => v !== 4).reduce(add), [[1, 2, 3]], [[1, , 0.25]], [[2]], [new Int8Array([100, 1])], [['a']]);
check('construct', (C) => new C(1).x, [class { constructor(x) { this.x = x; } }], [function () { return { x: 2 }; }], [add], [class extends Object { constructor() { return 1; } }]);
check('finally', (n) => {
  let log = '';
  for (const v of [1, 2, 3]) {
    try {
      if (v === n) continue;
      if (v === n - 3) break;
      if (v === n - 6) return `${log}r`;
      wrapped(v, v === n - 9 ? Symbol.iterator : 0);
    } catch {
      log += 'c';
    } finally {
      log += v;
    }
  }
  return log;
}, [0], [2], [5], [8], [11]);

function* count(step) {
  try {
    for (let n = 0; ; n += step) step = (yield n) ?? step;
  } finally {
    yield 'closed';
  }
}
const counter = count(1);
for (let i = 0; i < HOT; i++) counter.next();
console.log(counter.next(0.5).value, counter.next('x').value, counter.return(1).value, counter.next().value);

class Late {}
const build = () => { const o = new Late(); o.x = 1; return o.x; };
for (let i = 0; i < HOT; i++) build();
Object.defineProperty(Late.prototype, 'x', { get: () => 'getter', set() {} });
console.log(build());

const iterate = (...all) => { let s = 0; for (const v of all) s += v; return s; };
for (let i = 0; i < HOT; i++) iterate(1, 2);
const values = Array.prototype[Symbol.iterator];
Array.prototype[Symbol.iterator] = function* () { yield 42; };
const patched = iterate(1, 2);
Array.prototype[Symbol.iterator] = values;
console.log(patched, iterate(1, 2));

const terms = Array.from({ length: 900 }, (_, i) => `if (n & ${1 << (i % 8)}) s = (s * 31 + o.k${i % 5}) | 0;`);
const large = new Function('n', 'o', `let s = 1; for (let i = 0; i < 3; i++) { ${terms.join('')} } return s;`);
let digest = 0;
for (let i = 0; i < 600; i++) digest ^= large(i, { k0: 1, k1: 2, k2: 3, k3: 4, k4: i });
console.log(digest);

(async () => {
  let total = 0;
  for (let i = 0; i < HOT; i++) total += await (i < HOT - 2 ? i : 0.25);
  console.log(total);
})();
