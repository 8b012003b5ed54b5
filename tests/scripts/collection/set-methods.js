// The set methods, with each side the larger, and with set-like objects.

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(error.name);
  }
}

const small = new Set([3, 2]);
const large = new Set([1, 2, 3, 4]);
for (const method of ["union", "intersection", "difference", "symmetricDifference"]) {
  console.log(method, [...small[method](large)], [...large[method](small)]);
}
for (const method of ["isSubsetOf", "isSupersetOf", "isDisjointFrom"]) {
  console.log(method, small[method](large), large[method](small), small[method](new Set([9])));
}

const evens = { size: Infinity, has: (n) => n % 2 === 0, keys() {} };
console.log(large.intersection(evens), large.difference(evens), small.union(new Map([[7, 8]])));
attempt(() => small.union([1]));
attempt(() => small.union({ ...evens, size: -1 }));
attempt(() => small.union({ ...evens, has: 1 }));
