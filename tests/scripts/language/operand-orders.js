// A fresh site specialises on its first operands; every order of types must give the same results.
const values = [3, -7, 0, -0, 2147483647, -2147483648, 1.5, 2 ** 32 + 0.5, NaN, '4', null, true];
const forms = [
  'a + b', 'a - b', 'a * b', 'a / b', 'a % b', 'a | b', 'a >>> b', 'a >> b', 'a < b', 'a === b',
  '(a + b) | 0', '(a + b + a) | 0', '(a - b - b) >>> 0', '(a + b) & (b - a)', '(a * b + b) | 0',
  '-a * b', '~a + b', '(+a + 1) * (b - 1)', '(a += b, a * 2)', '(a++, --b, a / b)', '(a < b ? a : b) + 1',
];
let seed = 1;
const pick = () => values[(seed = (seed * 48271) % 2147483647) % values.length];

for (const form of forms) {
  let hash = 0;
  for (let site = 0; site < 60; site++) {
    const compute = new Function('a', 'b', `let result = ${form}; return result;`);
    for (let call = 0; call < 6; call++) {
      const result = compute(call < site % 3 ? call + 1 : pick(), call < site % 4 ? 2 : pick());
      for (const unit of Object.is(result, -0) ? '-0' : typeof result + result) {
        hash = (Math.imul(hash, 31) + unit.charCodeAt(0)) | 0;
      }
    }
  }
  console.log(form, hash);
}
