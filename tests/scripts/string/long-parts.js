// Scanners that cut the rest off a long input, whatever its widest character is.
const cuts = {
  slice: (s) => s.slice(s.indexOf(' ') + 1),
  bothEnds: (s) => s.substring(7, s.length - 3),
  trim: (s) => s.substr(5).trimStart(),
  pattern: (s) => s.replace(/^\S+ /, ''),
  text: (s) => s.replace(s.slice(0, 9), ''),
  sticky: (s) => {
    const token = /\S* /y;
    token.lastIndex = 1;
    return token.test(s) ? RegExp.rightContext : '';
  },
};

for (const far of ['e', 'é', '€', '😀']) {
  const input = `${Array.from({ length: 4000 }, (_, i) => `w${i * 7}`).join(' ')} ${far} end`;
  for (const [name, cut] of Object.entries(cuts)) {
    let rest = input;
    let sum = 0;
    for (let i = 0; i < 200; i++) {
      // A look ahead from the same string, and at times from another.
      sum += rest.slice(i).charCodeAt(1) + (i % 50 === 0 ? input.slice(i).charCodeAt(0) : 0);
      rest = cut(rest);
    }
    const same = new Set([rest, [...rest].join('')]).size === 1;
    console.log(name, sum, rest.length, rest.slice(0, 8), rest.slice(-7), same, /é|€/u.test(rest));
  }
}

for (const pattern of [/a/g, /a/y, /a/gy, /^/g, /a*/g, /.*/, 'a', '', 'aaba', 'aabaa']) {
  console.log(pattern, ['', '-', '$&$&'].map((text) => 'aaba'.replace(pattern, text)).join('|'));
}
