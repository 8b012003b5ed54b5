// The functions of a long text are parsed at their first call, which must not show.
const padding = `/*${' '.repeat(5000)}*/`;
const run = (text) => {
  try {
    console.log((0, eval)(padding + text));
  } catch (error) {
    console.log(`${error.name}: ${error.message}`);
  }
};

console.log('-- early errors come before anything runs');
for (const body of [
  'let a; var a;',
  'break;',
  'a?.b = 1;',
  '({ a = 1 });',
  '"use strict"; with (a) {}',
  'class A { m() { this.#x; } }',
  'return () => { super.x; };',
  'function g(a, a) { "use strict"; }',
  '/(/;',
  'a ?? b || c;',
  'x: x: ;',
]) {
  run(`console.log('ran'); function never() { ${body} }`);
}
run('function static() { "use strict"; }');

console.log('-- outer names');
run(`{
  let [a, b, c, d] = [1, 2, 3, 4];
  function write() { a++; [b] = [20]; ({ c } = { c: 30 }); for (d of [40]); }
  function shadow(a = b) { var b = 7; { let c = 0; c++; } return [a, b, c]; }
  write();
  JSON.stringify([a, b, c, d, shadow()]);
}`);
run(`{
  const f = 'outer';
  const g = function f() { return () => { return typeof f; }; };
  g()();
}`);
run(`{ const early = () => { return late; }; try { early(); } finally {} let late; }`);
run(`var found = []; for (let i = 0; i < 3; i++) found.push(() => { return i; }); found.map((f) => f()).join()`);
run(`with ({ w: 1 }) { var reader = function () { return w; }; } reader()`);

console.log('-- what an arrow takes from its function');
run(`new (function F(a) {
  const inner = () => { return () => { arguments[0] = 5; return [typeof this, new.target.name, a]; }; };
  this.seen = inner()();
})(1).seen.join()`);
run(`{
  class A { constructor(n) { this.n = n; } m() { return 'A'; } }
  class B extends A {
    #secret = 2;
    field = () => { return this.#secret; };
    constructor() { const start = () => { super(1); }; start(); }
    m() { return [0].map(() => { return super.m() + this.n + this.field(); })[0]; }
  }
  new B().m() + { __proto__: { x: 'x' }, m() { return super.x; } }.m();
}`);

console.log('-- properties, before any call');
run(`{
  function f(a, { b }, c = 1, d) { return 'f'; }
  const g = async (a, ...b) => { await a; };
  class C { constructor(a, b) {} get x() { return 1; } }
  function strict() { 'use strict'; }
  function sloppy() {}
  const owns = [strict, sloppy].map((each) => Object.hasOwn(each, 'caller'));
  [f.length, g.length, C.length, f, g, C, owns].join('\\n');
}`);

console.log('-- forms that only the full parser takes');
run(`function odd(a, a) { var yield = 010; label: function g() {} return eval('a + yield') + (() => { return a; })(); }
  odd(1, 2)`);
