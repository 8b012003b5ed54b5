const run = (0, eval);
globalThis.counter = 0;
const read = run('() => typeof counter === "undefined" ? "gone" : counter');
const write = run('(value) => { "use strict"; counter = value; }');
for (let i = 1; i < 6; i++) {
  write(i);
  console.log(read());
}
Object.defineProperty(globalThis, 'counter', { get: () => 'getter', configurable: true });
console.log(read());
delete globalThis.counter;
console.log(read());
try {
  write(1);
} catch (error) {
  console.log(error.message);
}
Object.prototype.counter = 'inherited';
console.log(read());
delete Object.prototype.counter;

// A global that the realm is born with behaves as any other.
console.log('escape' in globalThis, delete globalThis.escape, 'escape' in globalThis);
globalThis.escape = 1;
console.log(Object.keys(globalThis).at(-1), Object.keys(globalThis).includes('setTimeout'));
globalThis.unescape = 2;
console.log(Object.getOwnPropertyDescriptor(globalThis, 'unescape'));
