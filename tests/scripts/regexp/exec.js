console.log(/(\d)(x)?(?<rest>\w*)/.exec("a12b"));
console.log(/(a)(x)?(?<last>b)/d.exec("-ab").indices);

for (const pattern of [/a/, /a/g, /a/y]) {
  const steps = [1, 2, 3, 4].map(() => `${pattern.test("aaba")}@${pattern.lastIndex}`);
  console.log(pattern, ...steps);
}

const cases = [
  [/^b$/m, "a\nb"],
  [/a.b/s, "a\nb"],
  [/^.$/u, "\u{1f600}"],
  [/\u212a/iu, "k"],
  [/\u212a/i, "k"],
  [/\p{Script=Greek}+/u, "aβγ"],
  [/[\p{L}--[a-c]]+/v, "abde"],
  [/(?<=\$)\d+(?!%)/, "1 $23"],
  [/(?<quote>['"]).*?\k<quote>/, `"a'b"`],
  [/\8\101]{/, "8A]{"],
];
for (const [pattern, text] of cases) console.log(pattern.source, pattern.exec(text)?.[0]);

console.log(Object.freeze(/a/).test("a"));
try {
  Object.freeze(/a/g).test("a");
} catch (error) {
  console.log(error.name);
}
attempt(() => RegExp.prototype.exec.call({}, ""));

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(`${error.name}: ${error.message}`);
  }
}
