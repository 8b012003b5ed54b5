// Reflect reports failure as false, and takes an explicit receiver.

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(String(error));
  }
}

const source = {
  get self() {
    "use strict";
    return this;
  },
};
console.log(Reflect.get(source, "self") === source, Reflect.get(source, "self", undefined));

const receiver = {};
console.log(Reflect.set({ a: 1 }, "a", 2, receiver), receiver, Reflect.set({}, "a", 2, undefined));

const frozen = Object.freeze({ a: 1 });
console.log(Reflect.set(frozen, "a", 2), Reflect.deleteProperty(frozen, "a"));
console.log(Reflect.defineProperty(frozen, "b", {}), Reflect.setPrototypeOf(frozen, null));
console.log(Reflect.ownKeys({ [Symbol.iterator]: 0, b: 0, 1: 0 }), Reflect.has([], "map"));
attempt(() => Reflect.has("text", "length"));
