'use strict';

function resize(array, length) {
  try {
    array.length = length;
    return array;
  } catch (error) {
    return error.name;
  }
}

const queue = [1, 2, 3, 4];
queue.shift();
const fixed = Object.defineProperty([1, 2], 'length', { writable: false });
const cases = [
  [[1, 2, 3], 1],
  [[1.5, 2.5], 4],
  [['a', 'b', 'c'], 0],
  [queue, 2],
  [Object.freeze([1, 2]), 1],
  [Object.seal([1, 2]), 1],
  [Object.preventExtensions([1, 2]), 3],
  [fixed, 5],
  [[1, 2], -1],
  [[1, 2], 1.5],
  [[1, 2], '1'],
  [{ 0: 'a', length: 1 }, 0],
];
for (const [array, length] of cases) console.log(resize(array, length));

// What was cut off does not come back.
for (const array of [
  [1, 2, 3],
  ['a', 'b', 'c'],
]) {
  resize(resize(array, 1), 3)[2] = 9;
  console.log(array);
}

// An array that was given its length is filled in order, partly, and past its end.
for (const value of [1, 1.5, 'a']) {
  for (const count of [1, 3, 5]) {
    const array = new Array(3);
    for (let i = 0; i < count; i++) array[i] = value;
    console.log(array);
  }
}
