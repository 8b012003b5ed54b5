const values = [0, -0, 1, -1.5, 0.1 + 0.2, 1 / 3, 100, 1e21, 1e21 - 65536, 1e-6, 1e-7, 1.5e-7, 2e23];
const edges = [5e-324, 2 ** -1022, 2 ** 53, 2 ** 63, 2 ** -44, Number.MAX_VALUE, NaN, -Infinity];
for (const value of [...values, ...edges]) {
  console.log(String(value), value.toFixed(2), value.toExponential(), value.toExponential(2));
  console.log(" ", value.toPrecision(1), value.toPrecision(8), value.toLocaleString("en-US"));
}

// Ties round away from zero, but only where the double really is a tie.
console.log((0.5).toFixed(0), (2.5).toFixed(0), (-2.5).toFixed(0), (1.005).toFixed(2));
console.log((25).toPrecision(1), (99.99).toPrecision(3), (0.1).toFixed(30), (0.1).toPrecision(40));

for (const radix of [2, 3, 7, 16, 36]) {
  console.log([255, -0.5, 0.1, 1234.5678, 1e21, 2 ** 53].map((n) => n.toString(radix)).join(" "));
}

attempt(() => (1).toFixed(101));
attempt(() => (1).toExponential(-1));
attempt(() => (1).toPrecision(0));
attempt(() => NaN.toPrecision(0));
attempt(() => Number.prototype.valueOf.call("1"));

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(`${error.name}: ${error.message}`);
  }
}
