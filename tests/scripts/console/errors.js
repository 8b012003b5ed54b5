// Real stacks name files, so these errors have none, or a made-up one.
Error.stackTraceLimit = 0;

function withFrames(error, ...frames) {
  error.stack += frames.map((frame) => `\n    at ${frame}`).join("");
  return error;
}

class Unnamed extends Error {}
class HttpError extends Error {}
class Named extends Error {
  constructor(message) {
    super(message);
    this.name = "Named";
  }
}

console.log(new Error("plain"), new TypeError(), { inner: new RangeError("nested") });
console.log(new Unnamed("a"), new HttpError("b"), new Named("c"));
console.log(Object.assign(new Error("coded"), { code: 7 }));
console.log(new Error("outer", { cause: "text" }));
console.log(new AggregateError([new Error("one")], "all"));
console.log(Object.create(Error.prototype), Object.setPrototypeOf(new Error("orphan"), null));

console.log(withFrames(new Error("framed"), "f", "g"));
console.log([withFrames(Object.assign(new Error("indented"), { code: 7 }), "f")]);
const cause = withFrames(new Error("inner"), "read", "a", "b", "c", "d", "e");
console.log(withFrames(new Error("outer", { cause }), "load", "a", "b", "c", "d", "e"));

// The stack takes its first line from the name and message at the time it is first read.
const late = new Error("first");
Error.captureStackTrace(late);
late.message = "second";
console.log(late);
late.message = "third";
console.log(late);

const stackless = new Error("no stack");
delete stackless.stack;
console.log(stackless);
