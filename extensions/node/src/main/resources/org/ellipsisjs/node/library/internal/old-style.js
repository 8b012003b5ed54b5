'use strict';
// Lets a class be called as `X.call(this)`, as programs do with Node's older constructors. A base
// constructor can return another object, which then gets the fields of the class, private ones too.

/** The object that the construction under way is to fill. @type {object | undefined} */
let adopted;

/** What such a class must extend in place of its base, which is a plain function. @template {Function} T @param {T} Base @returns {T} */
function adopting(Base) {
  /** @this {object} @param {unknown[]} args */
  function Adopter(...args) {
    const self = adopted ?? this;
    adopted = undefined;
    Reflect.apply(Base, self, args);
    return self;
  }
  Adopter.prototype = Base.prototype;
  return Object.setPrototypeOf(Adopter, Base);
}

/** @template {Function} T @param {T} Class @returns {T} */
function callable(Class) {
  /** @this {unknown} @param {unknown[]} args */
  function Callable(...args) {
    adopted = this instanceof Class ? /** @type {object} */ (this) : undefined;
    try {
      return Reflect.construct(Class, args);
    } finally {
      adopted = undefined;
    }
  }
  Callable.prototype = Object.defineProperty(Class.prototype, 'constructor', { value: Callable });
  Object.defineProperty(Callable, 'name', { value: Class.name });
  return Object.setPrototypeOf(Callable, Class);
}

module.exports = { adopting, callable };
