// Creating, registering and converting symbols.

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(String(error));
  }
}

console.log(Symbol("a").description, Symbol().description, Symbol("").description === "");
console.log(Symbol("a") === Symbol("a"), Symbol.for("a") === Symbol.for("a"));
console.log(Symbol.keyFor(Symbol.for(1)), Symbol.keyFor(Symbol.iterator));
console.log(Symbol.asyncIterator.toString(), String(Symbol.unscopables));
console.log(Object.getOwnPropertyDescriptor(Symbol, "species"));

const symbol = Symbol("boxed");
const box = Object(symbol);
console.log(box.valueOf() === symbol, box == symbol, { [box]: 1 }[symbol]);
attempt(() => new Symbol());
attempt(() => `${symbol}`);
attempt(() => Symbol.keyFor("a"));
attempt(() => Symbol.prototype.valueOf.call(1));
