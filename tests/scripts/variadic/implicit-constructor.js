// An implicit constructor passes its arguments on without iterating. Node 20 iterates, so the
// expected output is from Node 26.
class Base {
  constructor(first, second) { this.seen = `${first} ${second}`; }
}
class Implicit extends Base {}
class Explicit extends Base {
  constructor(...all) { super(...all); }
}

const values = Array.prototype[Symbol.iterator];
Array.prototype[Symbol.iterator] = function* () { yield 'patched'; };
const implicit = new Implicit(1, 2);
const explicit = new Explicit(1, 2);
Array.prototype[Symbol.iterator] = values;
console.log(implicit.seen);
console.log(explicit.seen);
