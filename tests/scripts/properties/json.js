// Seeded values survive JSON, and damaged texts are accepted or refused as Node does.
const { createHash } = require('node:crypto');
const { isDeepStrictEqual } = require('node:util');
const { below, pick, list } = require('../../fixtures/programs/random.js')(2);

const UNITS = [...'ab01"\\/\n\t\0\x7f é\u2028😀', '\ud800', '\udc00'];
const text = () => list(below(5), () => pick(UNITS)).join('');
const key = () => pick([text(), String(below(9)), '__proto__', 'a', 'b']);
const leaf = () =>
  pick([null, true, false, text(), below(99) - 50, (1 + below(1e9)) * 7e-5, 1e300]);

function value(depth) {
  const kind = depth === 0 ? 0 : below(3);
  if (kind === 0) return leaf();
  const members = list(below(5), () => value(depth - 1));
  return kind === 1 ? members : Object.fromEntries(members.map((member) => [key(), member]));
}

const texts = createHash('md5');
const verdicts = createHash('md5');
for (let round = 0; round < 500; round++) {
  const original = value(4);
  const printed = JSON.stringify(original, null, pick([0, 2, '\t']));
  const revived = JSON.parse(printed, pick([undefined, (_key, member) => member]));
  if (!isDeepStrictEqual(revived, original)) console.log('changed', printed);
  texts.update(printed);

  const at = below(printed.length);
  const damaged =
    printed.slice(0, at) + pick([...'{}[],:"\\-+.e0u ', '']) + printed.slice(at + below(2));
  try {
    verdicts.update(JSON.stringify(JSON.parse(damaged)));
  } catch (error) {
    verdicts.update(error.name);
  }
}
console.log('texts', texts.digest('hex'));
console.log('verdicts', verdicts.digest('hex'));
