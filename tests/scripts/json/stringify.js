const nothing = [undefined, () => {}, Symbol()];
console.log(JSON.stringify({ b: nothing, a: nothing[1], 1: [NaN, -0, 1e21, , null] }), ...nothing.map((x) => JSON.stringify(x)));
console.log(JSON.stringify([Object(1), Object("s"), Object(false), Object(Symbol()), new Proxy([1], {})]));
console.log(JSON.stringify('"\\\b\f\n\r\t\u0001\u{1f600}\ud800é'));
console.log(JSON.stringify({ a: { toJSON: (key) => `at ${key}` } }));

const value = { a: [1, { b: 2 }, []], c: {}, d: { skipped: undefined }, 7: 0 };
console.log(JSON.stringify(value, null, 2));
console.log(JSON.stringify([1], null, "0123456789abc"), JSON.stringify([1], null, Object(20)));
console.log(JSON.stringify(value, ["c", 7, "a", "c", null]));
console.log(JSON.stringify(value, (key, member) => (typeof member === "number" ? key : member)));
console.log(JSON.stringify([value.c, value.c]));

attempt(() => JSON.stringify(1n));
value.a[1].self = value.a[1];
attempt(() => JSON.stringify(value));
const ring = { first: [{ second: { third: {} } }] };
ring.first[0].second.third.back = ring;
attempt(() => JSON.stringify(ring));

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(`${error.name}: ${error.message}`);
  }
}
