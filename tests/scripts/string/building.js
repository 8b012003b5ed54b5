console.log(String(), String(12), String(-0), String(Symbol("s")), String([1, [2]]), new String("ab").length);
console.log(String.fromCharCode(65), String.fromCharCode(65536 + 66, "67", 68.5), String.fromCharCode());
console.log(String.fromCodePoint(0x1f600, 97), String.raw`a\n${1}b`, String.raw({ raw: "xyz" }, 1));
console.log("a".concat(1, null, [2]), "ab".repeat(2.9), "".repeat(2 ** 40).length);
console.log("5".padStart(4, "ab"), "5".padEnd(4, "ab"), "5".padStart(3), "5".padEnd(2 ** 40, ""));

const spaced = "\ufeff\n a b\u3000\t";
console.log([spaced.trim(), spaced.trimStart(), spaced.trimEnd(), "\u180e".trim()].map(escape).join());
console.log("".trimLeft === "".trimStart, "".trimRight === "".trimEnd);
console.log("x".link('a"b'), "x".bold(), "x".fontsize(2), "x".fixed());
console.log([..."a\u{1f600}\ud800b"].map(escape).join(), String(""[Symbol.iterator]()));

attempt(() => String.fromCodePoint(0x110000));
attempt(() => "a".repeat(-1));
attempt(() => "ab".repeat(2 ** 30));
attempt(() => "a".padEnd(2 ** 30));
attempt(() => String.prototype.toString.call(1));

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(`${error.name}: ${error.message}`);
  }
}
