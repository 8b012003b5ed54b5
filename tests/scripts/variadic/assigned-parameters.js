// A sloppy parameter and its element of arguments stay in step, whichever is written first.
const slice = Array.prototype.slice;
const echo = (...values) => values;
const cases = [
  function (a, b) { a = 9; return [arguments[0], arguments[1], arguments.length]; },
  function (a, b) { const before = slice.call(arguments); b = 9; return [before, slice.call(arguments, 1)]; },
  function (a, b) { a = 9; return slice.call(arguments, 1); },
  function (a, b) { b = 9; return echo.apply(null, arguments); },
  function (a, b) { const held = arguments; a = 9; held[1] = 8; return [held[0], a, b]; },
  function (a, b) { const seen = []; for (const value of arguments) { b = 9; seen.push(value); } return seen; },
  function (a, b) { delete arguments[0]; a = 9; return [arguments[0], a]; },
  function (a, b) { const set = () => { a = 9; }; const first = echo(...arguments); set(); return [first, echo(...arguments)]; },
];
for (const use of cases) {
  let results;
  for (let i = 0; i < 30; i++) results = [use(), use(1), use(1, 2, 3)];
  console.log(JSON.stringify(results));
}
