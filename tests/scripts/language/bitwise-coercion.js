const operators = {
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
};
const operands = [true, false, -6, undefined, 3.5, null, '3'];
for (const [name, apply] of Object.entries(operators)) {
  console.log(name, operands.map((a) => operands.map((b) => apply(a, b)).join(' ')).join(' / '));
}
