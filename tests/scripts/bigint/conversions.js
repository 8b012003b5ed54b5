console.log(BigInt(1e21), BigInt(-0), BigInt(" 0x10 "), BigInt(""), BigInt(true), BigInt([7]));
for (const value of [1.5, NaN, "1n", "-0x1", undefined]) attempt(() => BigInt(value));
attempt(() => new BigInt(1));

const long = 7n ** 20000n;
console.log(BigInt(`-${long}`) === -long, BigInt(`0x${long.toString(16)}`) === long, BigInt("+0012"));

for (const bits of [0, 1, 8, 64]) {
  const values = [127n, 128n, -129n, 2n ** 63n];
  console.log(...values.map((value) => `${BigInt.asIntN(bits, value)}/${BigInt.asUintN(bits, value)}`));
}
console.log(BigInt.asIntN(2 ** 53 - 1, -1n), BigInt.asUintN(2 ** 53 - 1, 1n));
attempt(() => BigInt.asUintN(2 ** 40, -1n));
attempt(() => BigInt.asIntN(-1, 0n));

console.log((-255n).toString(16), (10n ** 20n).toString(36), (-1234567n).toLocaleString("en-US"));
console.log(Object(1n).valueOf(), Object.prototype.toString.call(1n));

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(`${error.name}: ${error.message}`);
  }
}
