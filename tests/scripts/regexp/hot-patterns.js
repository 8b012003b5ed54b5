// A pattern changes its matcher when it is hot, which may be in the middle of a search for all.
const text = 'Key=value; other=thing; '.repeat(500);

for (const input of [text, `${text}É=😀;`]) {
  for (const pattern of [/(?<key>\w+)=(?<value>[^;]*);/g, /(é|key)=(.)/giu, /(\p{L}+)=(.)/gu]) {
    const outcomes = new Set();
    for (let round = 0; round < 60; round++) {
      const { length } = input.match(pattern);
      const last = [RegExp.$1, RegExp.$2];
      const first = pattern.exec(input);
      outcomes.add(JSON.stringify([length, last, first, first.groups, pattern.lastIndex]));
    }
    console.log(...outcomes);
  }
}

for (const name of ['L', 'Lu', 'ID_Start', 'Script=Greek', 'l', 'L ', '', 'Lu Ll', 'Letters']) {
  try {
    console.log(name, new RegExp(`\\p{${name}}`, 'u').test('Ω'));
  } catch (error) {
    console.log(name, error.name);
  }
}

// Too long to become bytecode.
const words = new RegExp(Array.from({ length: 600 }, (_, i) => `k${i}(x?);`).join('|'), 'g');
const counts = Array.from({ length: 200 }, () => `${'-'.repeat(2e4)}k5;k599x;`.match(words).join());
console.log(new Set(counts), RegExp.lastParen);
