import { delay, distinct, filter, map, page, pipe, reduce, take, toAsync } from 'iter-ops';

function* naturals() {
  for (let n = 1; ; n++) yield n;
}

const oddSquares = [filter((n) => n % 2), map((n) => n * n)];
console.log([...pipe(naturals(), ...oddSquares, take(5), page(2))]);
const join = reduce((a, b) => a + b);
console.log(pipe('mississippi', distinct(), join).first);
for await (const n of pipe(toAsync([1, 2, 3]), delay(1), ...oddSquares)) console.log(n);
