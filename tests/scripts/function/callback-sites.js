// A warm site gets its own copy of a function that calls a parameter. Nothing may show that.
let calls = 0;
const tag = (strings) => strings;
function each(list, visit, scale = 1) {
  calls++;
  let total = 0;
  for (const item of list) total += visit(item) * scale;
  return { total, strings: tag`same`, inner: () => total };
}

function walk(tree, visit) {
  return tree === null ? 0 : visit.call(tree, tree.value) + walk(tree.left, visit) + walk(tree.right, visit);
}

const grow = (depth) => (depth === 0 ? null : { value: depth, left: grow(depth - 1), right: grow(depth - 1) });
const tree = grow(8);
console.log(
  walk(tree, (value) => value),
  walk(tree, function () {
    return this.left === null ? 1 : 0;
  }),
);

// More sites than there are copies.
const sites = Array.from({ length: 30 }, (_, i) =>
  Function('each', `return each([1, 2, 3], (x) => x + ${i}${i % 2 ? ', 0.5' : ''})`),
);
const templates = new Set();
let sum = 0;
for (let round = 0; round < 120; round++) {
  for (const site of sites) {
    const { strings, inner } = site(each);
    templates.add(strings);
    sum += inner();
  }
}
console.log(calls, sum, templates.size);

for (let round = 0; round <= 150; round++) {
  try {
    each([round], round < 150 ? Math.sqrt : 'no function');
  } catch (error) {
    console.log(round, error.message, error.stack.split('\n')[1].trim().split(' ')[1]);
  }
}

// One site with more callees than it caches.
const callees = [(x) => x + 1, (x) => x * 2, Math.abs, (...xs) => xs.length, (x) => -x, (x) => x / 4, (x) => x ** 2];
console.log([1, 2].map((x) => callees.map((callee) => callee(x)).join()));
