// The helpers of Iterator.prototype, and when they close their source.
function* count(limit = Infinity) {
  try {
    for (let n = 0; n < limit; n++) yield n;
  } finally {
    if (limit === Infinity) console.log("closed");
  }
}

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(error.name);
  }
}

const odd = (n) => n % 2;
console.log(
  count()
    .filter(odd)
    .map((n, index) => n * 10 + index)
    .drop(1)
    .take(2)
    .toArray(),
);
console.log(
  count(3)
    .flatMap((n) => Array(n).fill(n))
    .toArray(),
);
console.log(
  count(4).reduce((a, b) => a + b),
  count(2).reduce((a, b) => a + b, "sum "),
);
console.log(count().some(odd), count().every(odd), count().find(odd), count(1).find(odd));
count(2).forEach((value, index) => console.log(value, index));

attempt(() => count(0).reduce(odd));
attempt(() => count(1).take(-1));
attempt(() => count(1).drop(NaN));
attempt(() => count().flatMap(String).next());
attempt(() =>
  count()
    .map(() => null.property)
    .next(),
);
const reentrant = count(1).map(() => reentrant.next());
attempt(() => reentrant.next());

const mapped = count().map(String);
console.log(mapped.next(), mapped.return(), mapped.next(), String(mapped));
