// The limit is that of docs/variadics.md; Node has a lower one.
const LIMIT = 16_777_216;
function count() { return arguments.length; }

function attempt(name, action) {
  try {
    console.log(name, action());
  } catch (error) {
    console.log(name, error.name);
  }
}

const full = new Array(LIMIT).fill(0);
attempt('at the limit', () => count.apply(null, full));
attempt('one more, bound', () => count.bind(null, 0).apply(null, full));

const huge = { length: 2 ** 32 - 1 };
attempt('apply', () => count.apply(null, huge));
attempt('Reflect.apply', () => Reflect.apply(count, null, huge));
attempt('Reflect.construct', () => Reflect.construct(count, huge));

const step = { value: 0, done: false };
const endless = { [Symbol.iterator]: () => ({ next: () => step }) };
attempt('endless iterator', () => count(...endless));
