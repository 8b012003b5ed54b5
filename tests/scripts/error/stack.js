// The frames of error.stack, Error.captureStackTrace and Error.stackTraceLimit.
function summary({ stack }, count) {
  const lines = stack.split("\n").slice(0, count + 1);
  return lines.map((line) => line.split(" (")[0].trim()).join(" | ");
}

class Widget {
  constructor() {
    this.error = new Error("made");
  }
  build() {
    return new Widget().error;
  }
}
function outer() {
  return new Widget().build();
}
console.log(summary(outer(), 3));

class Factory {
  static create() {
    return new Error("static");
  }
}
console.log(summary(Factory.create(), 1));

// The constructors of an error's own class are left out.
class Base extends Error {
  constructor() {
    super("derived");
  }
}
class Derived extends Base {}
function raise() {
  return new Derived();
}
console.log(summary(raise(), 1));

function capture(boundary) {
  const holder = { name: "Holder", message: "plain" };
  Error.captureStackTrace(holder, boundary);
  return holder;
}
function caller(boundary) {
  return capture(boundary);
}
console.log(summary(caller(), 2));
console.log(summary(caller(capture), 1));
console.log(caller(raise).stack, Object.keys(caller()));

const deep = (depth) => (depth === 0 ? new Error() : deep(depth - 1));
console.log(Error.stackTraceLimit, deep(20).stack.split("\n").length);
Error.stackTraceLimit = 0;
console.log(deep(20).stack);
Error.stackTraceLimit = "none";
console.log(deep(20).stack);
