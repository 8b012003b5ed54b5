const use = (pattern) => [pattern.test("a-b"), "a-b".replace(pattern, "+"), "a-b".split(pattern)];
console.log(use(/-/g));

console.log("own exec", use(Object.assign(/-/g, { exec: () => null })));
console.log("own flag", "--".replace(Object.defineProperty(/-/g, "global", { value: false }), "+"));

const late = /-/;
const overriding = { toString: () => ((late.exec = () => null), "a-b") };
console.log("overridden by a conversion", late.test(overriding));

const reported = [Object.assign(["abc"], { index: 0 }), Object.assign(["b"], { index: 1 })];
const overlapping = Object.assign(/./g, { exec: () => reported.shift() ?? null });
console.log("overlapping", "abcd".replace(overlapping, "_"));

RegExp.prototype.unrelated = true;
console.log("unrelated", use(/-/g));

Object.defineProperty(RegExp, Symbol.species, {
  value: function (pattern, flags) {
    return new RegExp("b", flags);
  },
});
console.log("species", use(/-/g));

RegExp.prototype.exec = () => null;
console.log("inherited exec", use(/-/g));
