// preventExtensions, seal and freeze, and the tests for each.
"use strict";

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(String(error));
  }
}

for (const lock of [Object, Object.preventExtensions, Object.seal, Object.freeze]) {
  const object = lock({ a: 1 });
  console.log(
    lock.name,
    Object.isExtensible(object),
    Object.isSealed(object),
    Object.isFrozen(object),
  );
  attempt(() => (object.a = 2));
  attempt(() => (object.b = 2));
  attempt(() => delete object.a);
}
console.log(Object.freeze(1), Object.isFrozen("text"), Object.isExtensible(null));
console.log(Object.isFrozen(Object.preventExtensions({})), Object.isFrozen(Object.seal([1])));
