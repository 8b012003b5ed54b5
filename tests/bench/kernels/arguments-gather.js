// A helper that gathers the last arguments for a function, and names its own by a variable.
function withRest(target, start) {
  return function () {
    var given = arguments, index = -1, length = Math.max(given.length - start, 0), rest = Array(length);
    while (++index < length) rest[index] = given[start + index];
    return target.call(this, given[0], rest);
  };
}
const count = withRest((wanted, values) => values.indexOf(wanted) + values.length, 1);

function run(n) {
  let total = 0;
  for (let i = 0; i < n; i++) {
    total = (total + count(i & 3, 1, 2, total & 3) + count(i & 1, 0, 1)) | 0;
  }
  return total;
}
