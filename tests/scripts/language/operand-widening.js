// An operator that has seen only ints keeps the first fraction that it is given.

const unary = ["+v", "-v", "~v", "++v", "v--"];
const binary = ["+", "-", "*", "/", "%", "**", "|", ">>>", "<", "=="].flatMap((operator) => [
  `v ${operator} 2`,
  `7 ${operator} v`,
]);

for (const expression of [...unary, ...binary]) {
  const local = new Function("v", `v = ${expression}; return v;`);
  const captured = new Function("v", `let c; v = c = ${expression}; return (() => c)();`);
  for (const f of [local, captured]) console.log(expression, [1, 2, 0.5, 3].map(f).join());
}
