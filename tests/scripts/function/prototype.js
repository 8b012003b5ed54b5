// Function.prototype itself, source text, and the restricted properties.

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(String(error));
  }
}

console.log(Function.prototype(1), Function.prototype.name === "", Function.prototype.length);

const holder = { async *method(/* kept */) {} };
console.log(
  String(holder.method),
  String(class A {}),
  String((x) => x),
);
console.log(String(Object.keys), String(holder.method.bind()), String(Function.prototype));
attempt(() => Function.prototype.toString.call({}));

attempt(() => holder.method.caller);
attempt(() => (holder.method.arguments = 1));

for (const name of ["undefined", "NaN", "Infinity", "globalThis"]) {
  const { writable, enumerable, configurable } = Object.getOwnPropertyDescriptor(globalThis, name);
  console.log(name, writable, enumerable, configurable);
}

const thrower = Object.getOwnPropertyDescriptor(
  (function () {
    "use strict";
    return arguments;
  })(),
  "callee",
).get;
console.log(Object.isExtensible(thrower), Object.isFrozen(thrower));
