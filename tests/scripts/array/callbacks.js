// The methods that take a callback.

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(error.name);
  }
}

const holey = [1, , 3, 4];
const isOdd = (value) => value % 2 === 1;
const searches = ["find", "findIndex", "findLast", "findLastIndex"];
for (const method of ["every", "some", "filter", "map", "flatMap", "forEach", ...searches]) {
  const visited = [];
  const result = holey[method]((value, index) => visited.push(index) && isOdd(value));
  console.log(method, result, visited);
  attempt(() => holey[method]("not callable"));
}

const add = (sum, value) => sum + value;
console.log(holey.reduce(add), holey.reduce(add, 0.5), holey.reduceRight(add, ""));
console.log([, , 5].reduce(add), [5, , ,].reduceRight(add), [].reduce(add, undefined));
console.log([2 ** 31 - 1, 1, "x"].reduce(add));
attempt(() => [, ,].reduce(add));

// The length is read once, and each element just before it is visited.
const growing = [1, 2, 3];
console.log(growing.map((value) => growing.push(value)));
const shrinking = [1, 2, 3, 4];
console.log(shrinking.map(() => shrinking.pop()));

// One call site whose results need ever more general storage.
for (const convert of [(v) => v, (v) => v / 2, String, (v) => v]) console.log([1, 2].map(convert));
