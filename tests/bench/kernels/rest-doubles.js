// Doubles through a rest parameter, with three argument counts.
function mean(...values) { let s = 0; for (const v of values) s += v; return s / values.length; }

function run(n) {
  let total = 0.5;
  for (let i = 0; i < n; i++) {
    const x = (i & 1023) * 0.37;
    total += mean(x, 0.25) + mean(x, 1.5, -x) + mean(0.1, x, x * x, 2.75);
  }
  return total % 1e9 | 0;
}
