// The line and column that a stack reports for each kind of failing operation.
function place(action) {
  try {
    action();
  } catch (error) {
    return /(\d+:\d+)\)?$/.exec(error.stack.split("\n")[1])[1];
  }
}

const nothing = undefined;
const big = 1n;
const key = "k";
console.log("read", place(() => 1 + nothing.name));
console.log("keyed read", place(() => 1 + nothing[key]));
console.log("write", place(() => { nothing.name = 1; }));
console.log("keyed write", place(() => { nothing[key] = 1; }));
console.log("constant", place(() => { big = 2n; }));
console.log("operator", place(() => { return [0, (1) * big]; }));
console.log("pattern", place(() => { const { name } = nothing; }));

function again() {
  again();
}
try {
  again();
} catch (error) {
  console.log("overflow", error.stack.split("\n").length, error.stack.split("\n")[5].includes("at again"));
}
