// One site calls and constructs through proxies with and without traps.
function Pair(a, b) {
  if (!new.target) return [this.tag, a, b];
  this.sum = a + b;
}
const plain = new Proxy(Pair, {});
const trapped = new Proxy(Pair, {
  apply: (target, self, values) => target.apply(self, values.reverse()),
  construct: (target, values, newTarget) => Reflect.construct(target, [...values, 0], newTarget),
});
const { proxy: revocable, revoke } = Proxy.revocable(Pair, {});
const broken = new Proxy(Pair, { apply: 1, construct: () => 1 });
const call = (f, ...values) => f.call({ tag: 't' }, ...values);
const make = (F, ...values) => new F(...values).sum;

for (let round = 0; round < 2; round++) {
  for (const f of [plain, trapped, new Proxy(trapped, {}), revocable, broken]) {
    for (const use of [call, make]) {
      try { console.log(use(f, 1, 2)); } catch (error) { console.log(error.name); }
    }
  }
  revoke();
}
