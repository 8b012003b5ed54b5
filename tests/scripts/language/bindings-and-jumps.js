// Block scopes, per-iteration variables, and jumps through finally and iterators.
const readers = [];
for (let i = 0; i < 3; i++) readers.push(() => i);
for (const key in { __proto__: { inherited: 1, b: 0 }, b: 1, 2: 1, 1: 1 }) readers.push(() => key);
console.log(readers.map((read) => read()));

for (let round = 0; round < 2; round++) {
  try { console.log(early); } catch (error) { console.log(`${error}`); }
  let early = round;
}

const trail = [];
const watched = (name) => ({ [Symbol.iterator]: () => ({ next: () => ({ value: name }), return: () => (trail.push(`close ${name}`), {}) }) });
function leave() {
  outer: for (const a of watched('a')) {
    for (const b of watched('b')) {
      try { break outer; } finally { trail.push('finally'); }
    }
  }
  const [first] = watched('pattern');
  try { return 'lost'; } finally { return first; }
}
console.log(leave(), trail);

const route = (value) => {
  const hits = [];
  switch (value) {
    case 1: hits.push(1);
    default: hits.push('default');
    case '2': hits.push(2); break;
    case 3: hits.push(3);
  }
  return hits.join();
};
console.log([1, 2, '2', 3].map(route));

const { p: { q = 'default' } = {}, [`r${1}`]: r, ...others } = { r1: 1, s: 2, [Symbol.for('t')]: 3 };
const target = {};
[target.x, , target.y = 5, ...target.z] = 'abcde';
console.log(q, r, others, target);
