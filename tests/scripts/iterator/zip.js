// Iterator.zip and Iterator.zipKeyed in their three modes.

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(error.name);
  }
}

const show = (iterator) => JSON.stringify(iterator.toArray());
function* endless() {
  try {
    for (;;) yield 0;
  } finally {
    console.log("closed");
  }
}

console.log(show(Iterator.zip([endless(), [1, 2]])), show(Iterator.zip([])));
console.log(show(Iterator.zip([[1], [2, 3]], { mode: "longest", padding: ["pad"] })));
console.log(show(Iterator.zip([[1], [2]], { mode: "strict" })));
console.log(show(Iterator.zipKeyed({ a: [1, 2], b: [3] }, { mode: "longest", padding: { b: 0 } })));
attempt(() => Iterator.zip([[1], endless()], { mode: "strict" }).toArray());
attempt(() => Iterator.zip([], { mode: "other" }));
attempt(() => Iterator.zip(["text"]));
