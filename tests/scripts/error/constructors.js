// The error constructors, their options and their prototypes.
for (const Kind of [
  Error,
  EvalError,
  RangeError,
  ReferenceError,
  SyntaxError,
  TypeError,
  URIError,
]) {
  console.log(String(Kind("called")), String(new Kind()), new Kind() instanceof Error);
}

console.log(Object.getOwnPropertyNames(new Error("m", { cause: undefined })));
console.log(Object.getOwnPropertyNames(new Error(undefined, {})));

const aggregate = new AggregateError(new Set([1, 2]), "several", { cause: "why" });
console.log(aggregate.errors, aggregate.message, aggregate.cause, Object.keys(aggregate));
const both = new SuppressedError("later", "earlier", "two");
console.log(both.error, both.suppressed, String(both));

const { toString } = Error.prototype;
console.log(toString.call({}), toString.call({ name: "", message: 1 }), toString.call({ name: 2 }));

class Custom extends TypeError {}
const candidates = [
  new Custom(),
  Error.prototype,
  Object.create(Error.prototype),
  new Proxy(both, {}),
];
console.log(candidates.map((value) => Error.isError(value)));
