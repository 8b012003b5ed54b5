// Long inputs: a deep stack of choices, and a scanner that cuts each token off the rest.
console.log(/^(?:(a)|ab|c)*$/.exec(`${'ab'.repeat(50000)}a`)[1]);
console.log(/"(?:[^"\\]|\\.)*"/.exec(`"${'ab\\"'.repeat(50000)}"`)[0].length);

let rest = 'name = 12;'.repeat(20000);
let tokens = 0;
while (rest) {
  const [token] = /^\d+/.exec(rest) ?? /^\w+/.exec(rest) ?? /^./.exec(rest);
  rest = rest.slice(token.length);
  tokens++;
}
console.log(tokens);

for (const distance of [0, 30, 127, 128, 129, 190, 191, 192, 193, 194, 5000, 9997]) {
  const text = `${'-'.repeat(distance)}end`.padEnd(10000, '-');
  console.log(/e(n)d\b/.exec(text).index, RegExp.$1, text.indexOf('end'), text.indexOf('d', 1));
}
