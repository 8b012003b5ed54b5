// Messages name the expression at fault, in V8's words.
const box = { inner: {}, none: null, list: [] };
const number = 5;
const faults = [
  () => number(),
  () => box.inner.run(),
  () => box.list[0](),
  () => box['inner'].go(1),
  () => new box.inner(),
  () => box.missing.y,
  () => box.none[0],
  () => { box.none.y = 1; },
  () => nowhere,
  () => { 'use strict'; nowhere = 1; },
  () => { number = 6; },
  () => [...number],
  () => { for (const each of box.inner); },
  () => { const { a } = box.none; },
  () => 'x' in number,
  () => box instanceof box,
  () => 1n + 1,
  () => `${Symbol()}`,
  () => { 'use strict'; Object.freeze({ a: 1 }).a = 2; },
  () => { 'use strict'; Object.freeze({}).a = 2; },
  () => { 'use strict'; ({ get a() { return 1; } }).a = 2; },
  () => { 'use strict'; delete [].length; },
  () => { 'use strict'; 'text'.a = 1; },
  () => new Array(-1),
];
for (const fault of faults) {
  try { console.log('no error', fault()); } catch (error) { console.log(`${error}`); }
}
