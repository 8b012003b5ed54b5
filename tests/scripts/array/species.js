// Subclasses and Symbol.species.

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(error.name);
  }
}

class Logged extends Array {
  constructor(...passed) {
    super(...passed);
    console.log("constructed with", passed);
  }
}
const list = Logged.of(1, 2, 3);
const results = [
  list.slice(1),
  list.map(String),
  list.filter(Boolean),
  list.concat(4),
  list.flat(),
  list.splice(0, 1),
  list.toSorted(),
];
console.log(results.map((result) => `${result instanceof Logged} ${result}`).join("; "));

const copy = (array) => array.slice(0, 1);
for (const constructor of [
  undefined,
  1,
  { [Symbol.species]: null },
  { [Symbol.species]: Object },
]) {
  attempt(() => Array.isArray(copy(Object.assign([1, 2], { constructor }))));
}

// A site that has only seen plain arrays notices the change.
for (let i = 0; i < 100; i++) copy([i]);
Object.defineProperty(Array, Symbol.species, { value: Logged });
const changed = copy([1]) instanceof Logged;
Object.defineProperty(Array, Symbol.species, { value: Array });
console.log(changed);
