// Reading and changing prototypes.

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(String(error));
  }
}

const parent = {};
const child = Object.setPrototypeOf({}, parent);
console.log(
  Object.getPrototypeOf(child) === parent,
  parent.isPrototypeOf(child),
  child.isPrototypeOf(child),
);
console.log(Object.getPrototypeOf(1) === Number.prototype, Object.getPrototypeOf(Object.prototype));
attempt(() => Object.getPrototypeOf(undefined));
attempt(() => Object.setPrototypeOf(parent, child));
attempt(() => Object.setPrototypeOf(child, 1));
attempt(() => Object.setPrototypeOf(Object.freeze({}), parent));
attempt(() => Object.setPrototypeOf(Object.prototype, Object.create(null)));

child.__proto__ = 1;
console.log(child.__proto__ === parent);
child.__proto__ = null;
console.log(child.__proto__, Object.getPrototypeOf(child));

class Derived extends Object {}
console.log(
  new Derived(parent) instanceof Derived,
  new Object(parent) === parent,
  typeof Object(1),
);
