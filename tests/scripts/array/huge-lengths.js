// Lengths that no storage could hold.

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(error.name);
  }
}

const { push, pop, slice, splice, unshift, lastIndexOf, findLastIndex, toReversed } =
  Array.prototype;
const limit = 2 ** 53 - 1;

const object = { length: limit - 1 };
console.log(
  push.call(object, "last"),
  lastIndexOf.call(object, "last"),
  findLastIndex.call(object, Boolean),
);
attempt(() => push.call(object, "more"));
attempt(() => unshift.call(object, "more"));
attempt(() => splice.call(object, 0, 0, "more"));
attempt(() => toReversed.call(object));
console.log(slice.call(object, -2), pop.call(object), object.length);

const array = new Array(2 ** 32 - 2);
console.log(array.push("last"), array.indexOf("last", -3), array.splice(-1), array.length);
attempt(() => array.push(1, 2));

const scattered = [];
for (let power = 1; power <= 32; power++) scattered[2 ** power - 2] = power;
console.log(scattered.length, Object.keys(scattered).length);
