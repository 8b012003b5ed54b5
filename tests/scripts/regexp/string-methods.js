// An instance of a subclass always takes the general path, and must agree with a plain one.
class Subclass extends RegExp {}

const uses = [
  (text, pattern) => text.match(pattern),
  (text, pattern) => text.search(pattern),
  (text, pattern) => text.split(pattern),
  (text, pattern) => text.split(pattern, 2),
  (text, pattern) => text.replace(pattern, "_"),
  (text, pattern) => text.replace(pattern, "[$&|$1|$01|$10|$2|$<n>|$<x>]"),
  (text, pattern) => text.replace(pattern, (...given) => given.length),
  (text, pattern) => Array.from(pattern[Symbol.matchAll](text), (match) => match.index),
];

function outcomes(text, pattern) {
  return JSON.stringify(
    uses.map((use) => {
      pattern.lastIndex = 1;
      return [use(text, pattern), pattern.lastIndex];
    }),
  );
}

for (const pattern of [/b/, /(?<n>b)(x)?/g, /a/y, /a/gy, /b*/g, /(?:)/gu, /$/g, /(?=b)/g]) {
  for (const text of ["aab\u{1f600}b", ""]) {
    const plain = outcomes(text, pattern);
    console.log(pattern, plain === outcomes(text, new Subclass(pattern)), plain);
  }
}
