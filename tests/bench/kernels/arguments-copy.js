// A rest parameter as Babel compiles it: the arguments are copied into an array of their length.
function add(a, b, c) { return (a + b + (c === undefined ? 0 : c)) | 0; }
function log(level) {
  for (var count = arguments.length, rest = new Array(count > 1 ? count - 1 : 0), k = 1; k < count; k++) {
    rest[k - 1] = arguments[k];
  }
  return level + add.apply(undefined, rest);
}

function run(n) {
  let total = 0;
  for (let i = 0; i < n; i++) {
    total = (total + log(1, i, total & 7) + log(2, i, 2, 3)) | 0;
  }
  return total;
}
