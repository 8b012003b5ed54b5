const util = require('node:util');

const samples = [
  new Map(),
  new Date(),
  async function* () {},
  Object(1n),
  new Uint8Array(),
  new Proxy({}, {}),
  new TypeError(),
  new Set().keys(),
];
for (const sample of samples)
  console.log(
    Object.keys(util.types)
      .filter((test) => util.types[test](sample))
      .sort(),
  );

const cycle = () => {
  const object = { list: [new Set([{ a: 1 }, 2])] };
  return Object.assign(object, { object });
};
for (const [a, b] of [
  [cycle(), cycle()],
  [[0], [-0]],
  [new Date(Number.NaN), new Date(Number.NaN)],
  [
    [, 1],
    [undefined, 1],
  ],
  [new Map([[{}, 1]]), new Map([[{}, 2]])],
  [new Error('a'), new Error('b')],
  [Buffer.of(1), Uint8Array.of(1)],
]) {
  console.log(util.isDeepStrictEqual(a, b));
}

const options = {
  force: { type: 'boolean', short: 'f' },
  out: { type: 'string', short: 'o', multiple: true },
  level: { type: 'string', default: '1' },
};
console.log(
  util.parseArgs({
    args: ['-foa', '--out', 'b', 'c', '--', '-d'],
    options,
    allowPositionals: true,
    tokens: true,
  }),
);
for (const args of [['--what'], ['-o'], ['--force=1'], ['-o', '-f'], ['loose']]) {
  try {
    util.parseArgs({ args, options });
  } catch (error) {
    console.log(error.code, error.message);
  }
}

const styled = util.styleText(['bold', 'red'], 'x', { validateStream: false });
console.log(
  JSON.stringify(styled),
  util.stripVTControlCharacters(styled),
  util.getSystemErrorName(-2),
);

function Child() {}
util.inherits(Child, Map);
console.log(new Child() instanceof Map, Child.super_);
util
  .promisify((a, done) => done(null, a + 1))(1)
  .then(console.log);
util.callbackify(() => Promise.reject(null))((error) => console.log(error.code, error.reason));
