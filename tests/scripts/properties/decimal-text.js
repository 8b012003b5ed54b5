// Seeded decimal texts are read, and seeded doubles rounded, as Node does it.
const { createHash } = require('node:crypto');
const { below, pick, list } = require('../../fixtures/programs/random.js')(3);

const digits = (count) => list(count, () => below(10)).join('');
const read = createHash('md5');
const written = createHash('md5');
for (let round = 0; round < 5000; round++) {
  const exponent = pick(['', '', `e${below(60) - 30}`, `E${below(660) - 330}`]);
  const text = `${pick(['', '-'])}${1 + below(9)}${digits(below(10))}.${digits(1 + below(11))}`;
  const value = Number(text + exponent);
  if (value !== JSON.parse(text + exponent) || value !== parseFloat(`${text}${exponent}x`)) {
    console.log('differs', text + exponent);
  }
  read.update(`${value} `);
  const nearTie = Number(`${below(1000)}.${digits(2)}5`);
  written.update(`${value.toFixed(below(24))} ${nearTie.toFixed(2)} `);
}
console.log('read', read.digest('hex'));
console.log('written', written.digest('hex'));

// Ties, and their neighbours.
console.log(['9007199254740993', '9007199254740993.0', '9007199254740993.01'].map(Number));
console.log(['4503599627370496.5', '4503599627370497.5', '1e23', '-0.0', '.5e+1'].map(Number));
console.log([0.5, 2.5, 1.005, 1.125, -0.0001, 2 ** 51 - 0.25].map((value) => value.toFixed(2)));
