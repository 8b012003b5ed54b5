const original = /a/gi;
console.log(RegExp(original) === original, new RegExp(original) === original, RegExp(original, "y"));
console.log(new RegExp({ [Symbol.match]: true, source: "b", flags: "m" }), new RegExp("", "ysmigd").flags);
for (const pattern of ["", "/", "[/]", "\\/", "\n", "\\\n", "\u2028"]) console.log(RegExp(pattern).source);
console.log(original.global, original.sticky, RegExp.prototype.global, String(RegExp.prototype));

original.lastIndex = 3;
console.log(original.compile("b+", "y"), original.lastIndex, original.test("bb"));

const invalid = ["(", ")", "[a", "*", "a**", "a{2,1}", "[b-a]", "\\", "(?x)", "(?<1>)", "(?<a>)(?<a>)"];
for (const pattern of invalid) attempt(() => RegExp(pattern));
for (const pattern of ["]", "\\-", "\\p{Nothing}", "[\\d-x]", "a{1"]) attempt(() => RegExp(pattern, "u"));
const sets = ["[a--b]", "[[a-z]&&[^b]]", "[\\q{ab|c}]", "[^\\q{ab}]", "[ab--c]", "[a&&&b]", "[(]", "[a!!]"];
for (const pattern of [...sets, "\\p{RGI_Emoji}", "\\P{RGI_Emoji}"]) attempt(() => RegExp(pattern, "v"));

// Annex B allows what the u flag forbids.
for (const pattern of ["\\1", "\\01", "\\k<a>", "\\c", "\\u{110000}", "(?=a)*", "{", "[\\c_]"]) {
  attempt(() => RegExp(pattern));
  attempt(() => RegExp(pattern, "u"));
}
for (const flags of ["x", "gg", "uv"]) attempt(() => RegExp("", flags));
attempt(() => eval("() => /(/"));

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(`${error.name}: ${error.message}`);
  }
}
