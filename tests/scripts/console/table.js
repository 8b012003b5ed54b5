console.table([{ name: "Ada", born: 1815 }, { name: "漢字", extra: [1, 2, 3, 4, 5] }, 7]);
console.table({ first: { a: 1, b: 2 }, second: { b: { x: 1, y: 2, z: 3 } } }, ["b", "missing"]);
console.table([[1, 2], [3, { x: 1 }]]);
console.table([{ b: 1, 0: 2 }, "text"], ["b", 0]);
console.table(new Map([["key", "value"]]));
console.table(new Set([true]));
console.table(new Map([["key", "value"]]).keys());
console.table([]);
console.table("no table");
