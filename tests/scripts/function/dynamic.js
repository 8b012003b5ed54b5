// The four constructors that make a function from text, and indirect eval.
const add = new Function("a", "b = 2", "return a + b");
console.log(add(1), add.name, add.length);
console.log(add.toString());
console.log(Function()(), Function("return this")() === globalThis);

for (const source of [["}{"], ["/*", "*/){"], ["a, a", "'use strict'"]]) {
  try {
    Function(...source);
  } catch (error) {
    console.log(error.name);
  }
}

const GeneratorFunction = function* () {}.constructor;
const AsyncFunction = async function () {}.constructor;
const AsyncGeneratorFunction = async function* () {}.constructor;
console.log(...GeneratorFunction("n", "yield n; yield n + 1")(1));
AsyncFunction("return await 3")().then(console.log);
AsyncGeneratorFunction("yield 4")().next().then(console.log);

class Callable extends Function {}
console.log(new Callable("return 5")(), new Callable() instanceof Callable);

const local = 1;
console.log((0, eval)("typeof local"), eval("local"), (0, eval)(add) === add);
