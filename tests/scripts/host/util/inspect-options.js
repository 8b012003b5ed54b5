const { inspect, formatWithOptions } = require('node:util');

const value = {
  zebra: [1234567.12345, 10000n, 'text', null, undefined, , Symbol('s')],
  'a-b': new Map([
    ['b', { c: { d: {} } }],
    ['a', /x/g],
  ]),
  when: new Date(0),
  boxed: Object(1),
  named() {},
  get answer() {
    return 42;
  },
  get broken() {
    throw new Error('no');
  },
  numbers: Array.from({ length: 30 }, (_, i) => i),
};
value.self = value;
for (const options of [
  { colors: true },
  { sorted: true, getters: true },
  { compact: false, depth: 1, maxArrayLength: 2 },
  { compact: true, breakLength: 60 },
  { compact: 1, numericSeparator: true },
  { sorted: (a, b) => (a < b ? 1 : -1), depth: 0 },
]) {
  console.log(inspect(value, options));
}
const custom = {
  [inspect.custom]: (depth, options, nested) =>
    `${options.stylize(depth, 'number')} ${options.extra} ${nested === inspect}`,
};
console.log(inspect([custom], { colors: true, extra: 'passed' }), inspect([[[]]], false, 0));
console.log(formatWithOptions({ colors: true }, '%s %O', 1, 2, 3));
inspect.defaultOptions.depth = 0;
console.log({ a: { b: 1 } });
