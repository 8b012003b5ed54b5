// Long chains, as code generators write them. Each is long enough to be cut into segments.
const repeat = (count, make, separator = '') =>
  Array.from({ length: count }, (_, index) => make(index)).join(separator);
const run = (name, body) => console.log(name, new Function(body)());

run('sum', `const x = 1; return ${repeat(50000, () => 'x', '+')}`);
run('sum that widens', `return ${repeat(300, (i) => (i === 290 ? "'a'" : i ** 4 / 2), '+')}`);
run('truncated sum', `let x = 2 ** 30; return (${repeat(300, () => 'x++', '+')}) | 0`);
run('sum as a mask', `let x = 2 ** 30; return -1 & (${repeat(300, () => 'x++', '-')})`);
run('or', `let x = 0; return [${repeat(5000, () => '++x === 4000', '||')}, x]`);
run('and as a test', `let x = 0; if (!(${repeat(5000, () => '++x < 70', '&&')})) return x`);
run('comma', `let x = 0; return ${repeat(5000, () => 'x++', ',')}`);
run('else if', `const x = 2998; ${repeat(3000, (i) => `if (x === ${i}) return ${i};`, 'else ')}`);
run('else', `return eval('1; ${repeat(99, () => 'if (false) 2;', 'else ')} else 3')`);
run('no else', `return eval('1; ${repeat(99, () => 'if (false) 2;', 'else ')}')`);
run('conditionals', `const x = 498; return ${repeat(500, (i) => `x === ${i} ? ${i} : `)} -1`);
run(
  'methods',
  `const o = { n: 0, f() { this.n++; return this; } }; return o${'.f()'.repeat(999)}.n`,
);
run('calls', `let n = 0; const f = () => (n++, f); f${'()'.repeat(999)}; return n`);
run('members', `const o = { n: 1 }; o.a = o; return o${".a['a']".repeat(500)}.n`);
run('optional', `const o = {}; o.a = o; return o${'.a'.repeat(99)}.b?.a${'.a'.repeat(99)}`);
run('template', `let x = 0; return \`${'$'.concat('{x++},').repeat(5000)}\`.slice(-20)`);
run('array', `return [${repeat(50000, String, ',')}].length`);
run('object', `return Object.keys({${repeat(5000, (i) => `k${i}: 1`, ',')}}).length`);

const resume =
  'const g = make(); let r; for (let i = 0; !(r = g.next(i)).done; i++); return r.value';
for (const [name, body] of Object.entries({
  sum: `return [${repeat(200, (i) => (i % 30 === 7 ? '(yield)' : 'x++'), '+')}, x]`,
  branches: `${repeat(99, () => 'if (x++, (yield) === 70) return [yield, x];', 'else ')}`,
  conditionals: `return ${repeat(99, () => '(x++, yield) === 70 ? [yield, x] : ')} 0`,
  template: `return \`${'$'.concat('{x++}$', '{yield}').repeat(40)}\``,
})) {
  run(`suspended ${name}`, `function* make() { let x = 0; ${body} } ${resume}`);
}
