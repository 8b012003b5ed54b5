// The host's own loops, spreads and promises do not go through what a program has put in their way.
const { format, inspect } = require('util');
const path = require('path');
const EventEmitter = require('events');

console.log('start');
const iterator = Object.getPrototypeOf([].values());
const { next } = iterator;
const { then } = Promise.prototype;
const values = Array.prototype[Symbol.iterator];
const fail = () => {
  throw new Error('a replaced method was called');
};
Array.prototype[Symbol.iterator] = fail;
iterator.next = fail;
Promise.prototype.then = fail;

const emitter = new EventEmitter();
emitter.on('sum', (a, b) => console.log(format('%d', a + b)));
emitter.emit('sum', 1, 2);
console.log(path.join('a', '..', 'b'), inspect({ list: [1, 2] }));
setTimeout(
  (word) => {
    Array.prototype[Symbol.iterator] = values;
    iterator.next = next;
    Promise.prototype.then = then;
    console.log(word);
  },
  1,
  'later',
);
