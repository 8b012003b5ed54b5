// Atomics, within one agent.

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(error.name);
  }
}

for (const Type of [Int8Array, Uint16Array, Uint32Array, BigInt64Array]) {
  const array = new Type(new SharedArrayBuffer(16));
  const of = Type === BigInt64Array ? BigInt : Number;
  const results = [Atomics.store(array, 1, of(-3))];
  for (const operation of ["add", "sub", "and", "or", "xor", "exchange"]) {
    results.push(Atomics[operation](array, 1, of(200)));
  }
  results.push(Atomics.compareExchange(array, 1, of(200), of(1)), Atomics.load(array, 1));
  console.log(results.join());
}
attempt(() => Atomics.add(new Float32Array(1), 0, 1));
attempt(() => Atomics.load(new Int8Array(1), 1));
attempt(() => Atomics.wait(new Int32Array(1), 0, 0, 0));
console.log(Atomics.isLockFree(4), Atomics.isLockFree(3), Atomics.pause());

const cells = new Int32Array(new SharedArrayBuffer(8));
console.log(Atomics.wait(cells, 0, 1), Atomics.wait(cells, 0, 0, 5), Atomics.notify(cells, 0));
console.log(Atomics.waitAsync(cells, 0, 1), Atomics.waitAsync(cells, 0, 0, 0));

// The second wait is never notified, and does not keep the program from ending.
Atomics.waitAsync(cells, 0, 0).value.then((outcome) => console.log("first", outcome));
Atomics.waitAsync(cells, 0, 0).value.then((outcome) => console.log("second", outcome));
console.log(Atomics.notify(cells, 1), Atomics.notify(cells, 0, 1));
