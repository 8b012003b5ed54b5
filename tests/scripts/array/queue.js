// A long array that is shifted keeps its order whatever else is done to it.

const queue = [0];
let sum = 0;
for (let next = 1; queue.length > 0;) {
  sum += queue.shift() + (queue[0] ?? 0);
  if (next < 1500) {
    queue.push(next++);
    queue.push(next++);
  }
}
console.log(sum);

const actions = [
  (array) => [array[0], array[198], array[199], 198 in array],
  (array) => array.push(1.5),
  (array) => array.push("x"),
  (array) => array.pop(),
  (array) => (array.length = 2),
  (array) => (array[1] = "x"),
  (array) => delete array[0],
  (array) => Object.keys(array).length,
  (array) => Object.isFrozen(Object.freeze(array)),
  (array) => Math.max(...array),
  (array) => array.slice(0, 2),
  (array) => JSON.stringify(array).length,
];
for (const action of actions) {
  const array = Array.from({ length: 200 }, (_, i) => i);
  array.shift();
  console.log(action(array), array.length, array[0], array[1], array.at(-1));
}
