// Optional chains stop whole, keep their receiver, and logical assignment writes only when it must.
const seen = [];
const note = (value) => (seen.push(value), value);
const box = { size: 2, inner: null, twice() { return this.size * 2; } };
console.log(box.inner?.a.b[note('skipped')](), box?.twice(), box.missing?.(), (box?.twice)(), box?.['twice']?.());
console.log(delete box.inner?.a, delete box?.size, box.size, seen);

const state = { zero: 0, none: null, get fixed() { return 1; }, set fixed(value) { note('set'); } };
state.zero ||= 5;
state.none ??= 'filled';
state.fixed ||= 2;
state[note('fixed')] &&= 3;
let handler;
handler ??= () => {};
console.log(state.zero, state.none, seen, handler.name, 0 ?? 1, 2 ** -1, (-2) ** 3);

const name = { toString: () => 'n' };
const counts = { n: 1 };
counts[name]++;
counts[name] **= 3;
console.log(counts);

const tag = (strings) => strings;
const site = () => tag`a${1}\u{g}`;
console.log(site() === site(), site(), site().raw, Object.isFrozen(site()));
