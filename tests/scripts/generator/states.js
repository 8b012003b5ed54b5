// next, return and throw in each state of a generator.

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(String(error));
  }
}

function* echo() {
  try {
    yield yield "first";
  } finally {
    yield "cleanup";
  }
}

let generator = echo();
console.log(generator.next("lost"), generator.next("sent"));
console.log(generator.return("early"), generator.next(), generator.next(), generator.return(1));
attempt(() => generator.throw(new Error("after the end")));

generator = echo();
attempt(() => generator.throw(new Error("before the start")));
console.log(generator.next());

generator = (function* () {
  generator.next();
})();
attempt(() => generator.next());
attempt(() => generator.next.call({}));

// yield* passes the inner result on as it is.
const result = { value: 1 };
const inner = { [Symbol.iterator]: () => ({ next: () => result }) };
console.log(
  (function* () {
    yield* inner;
  })().next() === result,
);

// One call site that sees more bodies than it caches.
const GeneratorFunction = echo.constructor;
console.log([1, 2, 3, 4, 5, 6].map((n) => GeneratorFunction(`yield ${n}`)().next().value));
