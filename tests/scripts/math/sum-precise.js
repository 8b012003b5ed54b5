console.log(Math.sumPrecise([1e20, 0.1, -1e20]), Math.sumPrecise(new Set([1, 2, 3])));
console.log(Math.sumPrecise([1e308, 1e308, -1e308]), Math.sumPrecise([1e308, 1e308]));
console.log(Math.sumPrecise([2 ** 53, 1]), Math.sumPrecise([-(2 ** 53), -1, -5e-324]));
console.log(Math.sumPrecise([]), Math.sumPrecise([-0, 0]), Math.sumPrecise([1, -1]));
console.log(Math.sumPrecise([Infinity, 1]), Math.sumPrecise([Infinity, -Infinity]));
try {
  Math.sumPrecise([NaN, "1"]);
} catch (error) {
  console.log(error.name);
}
