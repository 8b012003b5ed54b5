// Seeded operations on an array, and on a model that is only a Map and a length.
const random = require('../../fixtures/programs/random.js');

class Model {
  length = 0;
  items = new Map();

  set(index, value) {
    this.items.set(index, value);
    this.length = Math.max(this.length, index + 1);
  }

  move(placeOf) {
    const moved = [...this.items].map(([index, value]) => [placeOf(index), value]);
    this.items = new Map(moved.filter(([index]) => index >= 0));
  }

  splice(start, count, ...values) {
    const removed = Math.min(count, this.length - start);
    const shift = values.length - removed;
    this.move((index) => (index < start ? index : index < start + removed ? -1 : index + shift));
    this.length += shift;
    for (const [offset, value] of values.entries()) this.set(start + offset, value);
  }
}

const OPERATIONS = {
  set(array, model, index, value) {
    array[index] = value;
    model.set(index, value);
  },
  push(array, model, _index, value) {
    array.push(value);
    model.set(model.length, value);
  },
  delete(array, model, index) {
    delete array[index];
    model.items.delete(index);
  },
  pop(array, model) {
    array.pop();
    model.splice(Math.max(0, model.length - 1), 1);
  },
  shift(array, model) {
    array.shift();
    model.splice(0, 1);
  },
  unshift(array, model, _index, value) {
    array.unshift(value, 1);
    model.splice(0, 0, value, 1);
  },
  splice(array, model, index, value) {
    array.splice(index, index % 3, value);
    model.splice(Math.min(index, model.length), index % 3, value);
  },
  resize(array, model, length) {
    array.length = length;
    model.move((index) => (index < length ? index : -1));
    model.length = length;
  },
  reverse(array, model) {
    array.reverse();
    model.move((index) => model.length - 1 - index);
  },
  fill(array, model, start, value) {
    array.fill(value, start, start + 3);
    for (let i = start; i < Math.min(start + 3, model.length); i++) model.set(i, value);
  },
};

function agrees(array, model) {
  const indices = [...model.items.keys()].sort((a, b) => a - b);
  return (
    array.length === model.length &&
    Object.keys(array).join() === indices.join() &&
    [...indices, 0, 1, 2, array.length].every((i) => Object.is(array[i], model.items.get(i)))
  );
}

// Each run draws on a prefix of these, so some arrays stay ints and some stay numbers.
const VALUES = [1, 0, 2 ** 31 - 1, -(2 ** 31), 0.5, -0, Number.NaN, undefined, 'text'];
const NAMES = [...Object.keys(OPERATIONS), 'set', 'set', 'push', 'push'];
let agreed = 0;
for (let seed = 0; seed < 120; seed++) {
  const { below, pick } = random(seed);
  const values = VALUES.slice(0, 2 + below(8));
  const model = new Model();
  model.length = pick([0, 0, 10, 40]);
  const array = Array(model.length);
  for (let step = 0; step < 50; step++) {
    const name = pick(NAMES);
    const index = below(60) === 0 ? 1500 : below(Math.min(model.length, 40) + 3);
    OPERATIONS[name](array, model, index, pick(values));
    if (!agrees(array, model)) throw new Error(`Seed ${seed}, step ${step}: ${name} at ${index}`);
    agreed++;
  }
}
console.log(agreed, 'steps agree');
