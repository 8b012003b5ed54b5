const names = "sqrt cbrt exp expm1 log log1p log2 log10 sin cos tan asin acos atan sinh cosh tanh";
for (const name of [...names.split(" "), "asinh", "acosh", "atanh"]) {
  console.log(name, ...[-0, 1e-10, 0.25, -1, 1, 8, 1e10, Infinity, "2"].map((x) => Math[name](x)));
}
console.log(Math.log2(2 ** 29), Math.log2(5e-324), Math.log10(1000), Math.atan2(-0, -1));
console.log(Math.pow(2, 10), Math.pow(2, 31), Math.pow(4, -0.5), Math.pow(1, Infinity), Math.pow(-0, 3));
console.log(Math.hypot(), Math.hypot(3, 4, 12), Math.hypot(NaN, Infinity), Math.hypot(3e300, 4e300));
console.log(Math.E, Math.LN2, Math.LN10, Math.LOG2E, Math.LOG10E, Math.PI, Math.SQRT1_2, Math.SQRT2);

const draws = Array.from({ length: 1000 }, Math.random);
console.log(draws.every((x) => x >= 0 && x < 1), new Set(draws).size > 990, String(Math));
