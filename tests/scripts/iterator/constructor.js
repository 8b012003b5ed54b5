// Subclassing Iterator, Iterator.from and Iterator.concat.

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(error.name);
  }
}

class Ones extends Iterator {
  next() {
    return { value: 1, done: false };
  }
  return() {
    console.log("closed");
    return {};
  }
}
console.log(new Ones().take(2).toArray());
new Ones()[Symbol.dispose]();
attempt(() => new Iterator());

const ones = new Ones();
const bare = Iterator.from({ next: () => ({ value: 2 }) });
console.log(Iterator.from(ones) === ones, bare.take(1).toArray(), bare.return());
console.log(Iterator.from("ab").toArray());
attempt(() => Iterator.from(1));

console.log(Iterator.concat([1], [], new Set([2, 3])).toArray());
console.log(Iterator.concat([0], ones).take(2).toArray());
attempt(() => Iterator.concat("ab"));

// The inherited accessors act as writable data properties, except on the prototype itself.
ones[Symbol.toStringTag] = "Ones";
console.log(String(ones), String(new Ones()));
attempt(() => (Iterator.prototype.constructor = null));
