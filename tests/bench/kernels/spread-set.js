// A Set that is spread into a call and into an array.
const sizes = new Set([3, 14, 15, 92, 65, 35]);

function run(n) {
  let total = 0;
  for (let i = 0; i < n; i++) {
    const all = [i, ...sizes];
    total = (total + Math.max(...sizes) + all[i & 3]) | 0;
  }
  return total;
}
