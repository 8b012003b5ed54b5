// Listing, copying and grouping own properties.

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(String(error));
  }
}

const tag = Symbol("tag");
const mixed = { b: 1, 2: "two", a: 2, 1: "one", [tag]: 3 };
Object.defineProperty(mixed, "hidden", { value: 4 });
console.log(Object.keys(mixed), Object.values(mixed));
console.log(Object.getOwnPropertyNames(mixed), Object.getOwnPropertySymbols(mixed));

// A getter that deletes a later property keeps it out of the list.
const shrinking = {
  get first() {
    return delete this.second;
  },
  second: 2,
};
console.log(Object.entries(shrinking));

console.log(Object.assign({}, null, "hi", mixed)[tag], Object.assign({ a: 1 }, { a: 2, b: 3 }));
attempt(() => Object.assign(Object.freeze({ a: 1 }), { a: 2 }));
attempt(() => Object.keys(null));
console.log(Object.fromEntries(new Map().set("k", 1).set(7, 2)));
attempt(() => Object.fromEntries([1]));
console.log(Object.groupBy([1, 2, 3], (value, index) => (index < 2 ? "early" : value)));
