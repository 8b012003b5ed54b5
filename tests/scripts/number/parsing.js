const texts = ["", " 12 ", "-0", "+.5e1x", "1e", "0x1F", "-0x1F", "0b11", "0o17", "010", "1_0", "1d"];
const extremes = ["Infinity", "infinity", "1e999", "9007199254740993", "2.4703282292062328e-324"];
for (const text of [...texts, ...extremes, "\ufeff7\u2028", "\u0661"]) {
  console.log(escape(text), Number(text), parseFloat(text), parseInt(text), parseInt(text, 16));
}
console.log(parseInt("zz", 36), parseInt("12", 2), parseInt("1", 1), parseInt("1", 37));
console.log(parseInt("0".repeat(2000) + "7"), parseInt("9".repeat(2000)), parseInt(1e-7));
console.log(Number("0x" + "f".repeat(1e6)), Number("0b" + "0".repeat(1e6) + "1"), Number("0x"));
console.log(Number(), Number(undefined), Number(null), Number([5]), Number(2n ** 64n + 1n));
console.log(Number.parseInt === parseInt, Number.parseFloat === parseFloat, new Number("3") + 1);
