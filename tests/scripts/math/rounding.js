const halves = [0.5, -0.5, 2.5, -2.5, 0.49999999999999994, 2 ** 52 - 0.5, 2 ** 52 + 1];
for (const x of [7, -0, -0.2, ...halves, 2 ** 31, -(2 ** 31), NaN, -Infinity, "1.7", undefined]) {
  console.log(x, Math.floor(x), Math.ceil(x), Math.round(x), Math.trunc(x));
  console.log(" ", Math.sign(x), Math.abs(x), Math.fround(x), Math.clz32(x), Math.imul(x, 3));
}
console.log(Math.imul(0x7fffffff, 0x7fffffff), Math.imul(0xffffffff, 5), Math.imul());
