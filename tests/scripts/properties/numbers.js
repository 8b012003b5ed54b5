// Seeded doubles: each text reads back as the same number, and a digest ties the texts to Node's.
const { createHash } = require('node:crypto');
const { bits, below, pick, list } = require('../../fixtures/programs/random.js')(1);

const fromBits = (high, low) => new Float64Array(Uint32Array.of(low, high).buffer)[0];
const samples = list(3000, () =>
  pick([
    () => fromBits(bits(), bits()),
    () => fromBits(below(2047) * 2 ** 20, below(2)),
    () => fromBits(below(4), bits()),
    () => below(1e6) / 10 ** below(9),
    () => Number(`${below(100)}e${below(630) - 325}`),
    () => bits() * 2 ** below(40),
  ])(),
).filter(Number.isFinite);

function digest(name, texts) {
  console.log(name, createHash('md5').update(texts.join()).digest('hex'));
}

for (const [name, print] of Object.entries({
  shortest: String,
  exponential: (x) => x.toExponential(),
  precise: (x) => x.toPrecision(17),
})) {
  const texts = samples.map(print);
  digest(name, texts);
  const literals = new Function(`return [${texts}]`)();
  for (const read of [
    Number,
    Number.parseFloat,
    (text) => JSON.parse(text),
    (_, i) => literals[i],
  ]) {
    console.log(texts.filter((text, i) => read(text, i) !== samples[i]));
  }
}
digest(
  'toFixed',
  samples.map((x) => x.toFixed(below(25))),
);
digest(
  'toPrecision',
  samples.map((x) => x.toPrecision(1 + below(30))),
);
digest(
  'binary',
  samples.map((x) => x.toString(pick([2, 8, 16]))),
);
digest(
  'long texts',
  list(1000, () => Number(`${bits()}.${bits()}${bits()}e${below(660) - 340}`)),
);
