const vm = require('node:vm');

const sandbox = vm.createContext({ count: 1, later: (task) => setTimeout(task) });
vm.runInContext('var made = count++; let hidden = 5; function twice(x) { return x * 2; }', sandbox);
console.log(Object.keys(sandbox).sort(), sandbox.count, sandbox.twice(4), vm.isContext(sandbox));
sandbox.count = 10;
console.log(vm.runInContext('count + hidden + this.made', sandbox));
console.log(vm.runInContext('[typeof process, typeof setTimeout, typeof JSON].join()', sandbox));
const list = vm.runInNewContext('[1, 2]');
console.log(Array.isArray(list), list.constructor === Array);
vm.runInContext('later(() => { created = "later"; })', sandbox);
setTimeout(() => console.log(sandbox.created));

const script = new vm.Script('globalThis.shared = (globalThis.shared ?? 0) + 1');
console.log(script.runInThisContext(), script.runInThisContext(), script.runInNewContext());
console.log(vm.compileFunction('return a + b', ['a', 'b'])(1, 2));
try {
  vm.runInThisContext('\nnull.x', { filename: 'named.js' });
} catch (error) {
  console.log(error.stack.includes('named.js:2'));
}
