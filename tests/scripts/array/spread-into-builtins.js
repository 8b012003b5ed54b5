// Built-ins that take a spread array's storage as it is.

const list = [1, 2];
console.log(list.push(...list), list.unshift(...list), list.join());
console.log(list.push(...[0.5]), list.unshift(...["a", ,]), list.join(), 1 in list);

const arrayLike = { length: 1 };
console.log(Array.prototype.push.call(arrayLike, ...[1, 2]), arrayLike);

const large = [];
console.log(large.push(...new Array(50000).fill(1)), Math.max(...large));

const rows = [[], [3, 1, 2], [0, -0], [1.5, 2], [1, NaN], ["7", 2], [1, , 2], [null]];
for (const row of rows) console.log(Math.max(...row), Math.min(...row), Math.max.apply(null, row));

// Every argument is converted, in order, even after a NaN.
const noisy = (value) => ({ valueOf: () => (console.log("converted", value), value) });
console.log(Math.max(noisy(NaN), noisy(1)));
