const tests = [isNaN, isFinite, Number.isNaN, Number.isFinite, Number.isInteger, Number.isSafeInteger];
for (const value of [1, 1.5, -0, 2 ** 53 - 1, 2 ** 53, Infinity, NaN, "1", "x", null, undefined]) {
  console.log(value, tests.map((test) => test(value)).join());
}
for (const name of Object.getOwnPropertyNames(Number).sort()) {
  if (typeof Number[name] === "number") console.log(name, Number[name]);
}
attempt(() => isNaN(1n));

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(`${error.name}: ${error.message}`);
  }
}
