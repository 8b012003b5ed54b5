// Objects change their storage as keys come and go.
function churn(object, count, keyOf) {
  for (let i = 0; i < count; i++) {
    object[keyOf(i)] = i;
    if (i >= 3) delete object[keyOf(i - 3)];
  }
  const keys = Object.keys(object);
  object[keyOf(1)] = 'again';
  console.log(keys, Object.entries(object).join(' '), object.length, keyOf(2) in object);
}

churn({}, 5000, (i) => i);
churn([], 5000, (i) => i);
churn({}, 2 ** 18 + 10, (i) => i);
churn({ first: 1 }, 100, (i) => `key${i}`);

function fillBackwards(object, prepare = () => {}) {
  object[5000] = 'last';
  prepare(object);
  for (let i = 4999; i >= 0; i--) if (i !== 7) object[i] = i;
  object[5001] = 'beyond';
  const { writable } = Object.getOwnPropertyDescriptor(object, 5000);
  console.log(Object.keys(object).length, object.length, 7 in object, object[8], object[5000]);
  console.log(writable, object[5001]);
}

fillBackwards([]);
fillBackwards({});
fillBackwards([], (array) => Object.defineProperty(array, 5000, { writable: false }));
fillBackwards([], (array) => Object.defineProperty(array, 5000, { get: () => 'got' }));
fillBackwards([], (array) => Object.defineProperty(array, 'length', { writable: false }));

const queue = Array.from({ length: 300 }, (_, i) => i);
for (let i = 0; i < 50; i++) {
  queue.unshift(queue.shift() + queue.shift());
  queue.push(queue.shift(), 'x');
  queue.splice(1, 1, queue.shift(), 0.5);
}
console.log(queue.length, queue.slice(0, 4), queue.slice(-4));
