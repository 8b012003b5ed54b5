// Partial application in ES5: the stored arguments are joined to a slice of the new ones.
const slice = Array.prototype.slice;
function partial(target) {
  var stored = slice.call(arguments, 1);
  return function () { return target.apply(this, stored.concat(slice.call(arguments))); };
}
const mix = partial((a, b, c, d) => (a * b + (c ^ d)) | 0, 3, 5);

function run(n) {
  let total = 0;
  for (let i = 0; i < n; i++) {
    total = (total + mix(i, total & 7)) | 0;
  }
  return total;
}
