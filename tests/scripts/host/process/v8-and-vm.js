// V8's bytes for values, the timeout of vm, and constructors that are called as functions.
const { inherits } = require('node:util');
const v8 = require('node:v8');
const vm = require('node:vm');

const cycle = { 1: 'one', text: 'é€' };
cycle.self = cycle;
for (const value of [
  [-1, 0.5, -0, null, undefined, true, -(2n ** 70n), 0n, '€'],
  cycle,
  Object.assign([], { 2: 'x', extra: 1 }),
  new Map([[new Set([1]), new Date(5)]]),
  [/a/dgisu, Object(1n), Object('s'), Object(false)],
  [Buffer.from('hi'), Int16Array.of(-2), new ArrayBuffer(1)],
]) {
  const bytes = v8.serialize(value);
  console.log(bytes.toString('hex'), v8.deserialize(bytes));
}
const error = v8.deserialize(v8.serialize(new RangeError('far', { cause: 1 })));
console.log(error instanceof RangeError, error.message, error.cause);
console.log(v8.getHeapStatistics().used_heap_size > 0);

for (const action of [
  () => v8.serialize(Symbol('s')),
  () => v8.serialize([new WeakMap()]),
  () => v8.deserialize(v8.serialize('whole').subarray(0, 5)),
  () => vm.runInThisContext('try { for (;;); } catch {}', { timeout: 20 }),
  () => vm.runInThisContext('1', { timeout: 0 }),
]) {
  try {
    action();
  } catch ({ code, message }) {
    console.log(code, message);
  }
}
console.log(vm.runInThisContext('6 * 7', { timeout: 60_000 }));

const stream = require('node:stream');
for (const [Base, method, ...args] of [
  [require('node:events'), 'eventNames'],
  [stream.Readable, 'isPaused'],
  [stream.Transform, 'isPaused'],
  [require('node:string_decoder').StringDecoder, 'end'],
  [require('node:readline').Interface, 'getPrompt', { input: new stream.PassThrough() }],
  [require('node:child_process').ChildProcess, 'unref'],
]) {
  const Derived = function () {
    Base.call(this, ...args);
  };
  inherits(Derived, Base);
  console.log(Base.name, new Derived()[method]());
}
