// Error.prepareStackTrace and its call sites.
function sites() {
  Error.prepareStackTrace = (error, frames) => frames;
  const { stack } = new Error();
  Error.prepareStackTrace = undefined;
  return stack;
}
function Shape() {
  this.frames = sites();
}
Shape.prototype.draw = function draw() {
  return new Shape().frames;
};

const shape = new Shape();
const frames = shape.draw();
for (const site of frames.slice(0, 3)) {
  console.log(
    site.getFunctionName(),
    site.getTypeName(),
    site.getMethodName(),
    site.getLineNumber(),
  );
  console.log(site.isToplevel(), site.isConstructor(), site.isNative(), site.isEval());
}
console.log(
  frames[0].getFileName().endsWith("prepare-stack-trace.js"),
  frames[0].getColumnNumber(),
);
console.log(frames[2].getThis() === shape, frames[2].getFunction() === shape.draw);

// The hook also serves the engine's errors and captureStackTrace, but not itself.
Error.prepareStackTrace = (error) => `${error.name} ${new Error("inner").stack.split("\n")[0]}`;
try {
  null.property;
} catch (error) {
  console.log(error.stack);
}
const holder = { name: "Holder" };
Error.captureStackTrace(holder);
console.log(holder.stack);

// What counts is the hook at the first read of the stack.
const early = new Error("early");
Error.prepareStackTrace = () => "late";
console.log(early.stack);
Error.prepareStackTrace = undefined;
console.log(early.stack);
