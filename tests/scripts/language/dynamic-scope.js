// with, direct and indirect eval, and Annex B's functions in blocks.
const scope = { a: 1, hidden: 2, self() { return this === scope; }, [Symbol.unscopables]: { hidden: true } };
var hidden = 'outer';
with (scope) {
  a++;
  var fresh = () => a;
  console.log(hidden, self(), typeof absent);
}
console.log(fresh(), scope.a);

function sloppy(x) {
  eval('var added = x + 1; function made() { return added; } let kept = 0;');
  return [added, made(), typeof kept, delete added, typeof added];
}
function strict() {
  'use strict';
  eval('var added = 1');
  return typeof added;
}
function parameters(read = () => late, _ = eval('var late = "parameter"')) {
  var late = 'body';
  return [read(), late];
}
console.log(sloppy(1), strict(), parameters(), (0, eval)('typeof hidden + typeof arguments'));

(0, eval)('var viaEval = 1; let notKept = 2;');
console.log(globalThis.viaEval, delete globalThis.viaEval, typeof notKept);
try { (function () { let taken; eval('var taken'); })(); } catch (error) { console.log(`${error}`); }

const completions = ['1; var x = 2', '1; if (false) 2', 'do { 3; break } while (0)', 'try { 4 } finally { 5 }', 'switch (1) { case 1: 6; default: }'];
console.log(completions.map((text) => eval(text)));

(function () {
  console.log(typeof inBlock);
  { function inBlock() {} }
  if (true) function inBranch() {}
  let shadowed = 1;
  { function shadowed() {} }
  for (var initial = 'kept' in {});
  console.log(typeof inBlock, typeof inBranch, shadowed, initial);
})();

function whoCalled() { return whoCalled.caller; }
console.log((function outer() { return whoCalled(); })().name, (() => { 'use strict'; return whoCalled(); })());
