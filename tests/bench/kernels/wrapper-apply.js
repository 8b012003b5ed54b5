// The call of wrapper-named, forwarded by apply and the arguments object.
const items = [];
for (let k = 0; k < 16; k++) items.push({ weight: k + 1 });
function charge(count, rate, unit, item) { return (count * rate + unit.length + item.weight) | 0; }
function wrap(target) { return function () { return target.apply(this, arguments); }; }
const wrapped = wrap(charge);

function run(n) {
  let total = 0;
  for (let i = 0; i < n; i++) {
    total = (total + wrapped(i & 1023, (i & 7) + 0.25, i & 1 ? 'kg' : 'litre', items[i & 15])) | 0;
  }
  return total;
}
