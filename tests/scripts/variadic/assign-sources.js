// Object.assign with any number of sources, and a target whose setter changes the source.
const merge = (...objects) => Object.assign({}, ...objects);
console.log(merge(), merge({ a: 1 }), merge({ a: 1 }, null, { b: 2 }, 'hi', [7], { a: 3 }));
for (let round = 0; round < 3; round++) {
  const source = { a: 1, b: 2, c: 3 };
  const target = { set a(value) { if (round > 0) { delete source.b; source.c = 'late'; } } };
  console.log(Object.entries(Object.assign(target, source)));
}
try { Object.assign(Object.freeze({ a: 1 }), { a: 2 }); } catch (error) { console.log(error.message); }
