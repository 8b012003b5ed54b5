// parseInt and parseFloat read a number's text, whatever short cut they take.
const numbers = [
  0, -0, 7, -7, 1.9, -1.9, 0.5, -0.5, 1e-6, 9e-7, -9e-7, 2147483647.5, -2147483648.5, 4294967296, 1e21, 1.5e300,
];
for (const number of [...numbers, Number.NaN, -Infinity]) {
  const radixes = [undefined, 10, 0, 16, 2, '10', 37];
  console.log(number, Number.parseFloat(number), ...radixes.map((radix) => Number.parseInt(number, radix)));
}
