// indexOf, lastIndexOf, includes and at.

const mixed = [1, NaN, , "1", -0, 1n, undefined, 1];
for (const sought of [1, NaN, undefined, "1", 0, 1n, {}]) {
  console.log(mixed.indexOf(sought), mixed.lastIndexOf(sought), mixed.includes(sought));
}
for (const from of [undefined, 1, -1, -100, 100, Infinity, -Infinity, "7", 0.9]) {
  console.log(mixed.indexOf(1, from), mixed.lastIndexOf(1, from), mixed.at(from));
}

const long = Array.from({ length: 100 }, (_, i) => i % 50);
console.log(long.indexOf(49), long.indexOf(3, 4), long.indexOf(50), long.includes(2.5));
console.log(long.indexOf(60, { valueOf: () => (long.length = 10) && 0 }));
