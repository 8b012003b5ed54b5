// A rest parameter that is walked by forEach, with a closure that writes a variable.
function sum(scale, ...values) {
  let result = 0;
  values.forEach((value, k) => { result = (result + value * scale + k) | 0; });
  return result;
}

function run(n) {
  let total = 0;
  for (let i = 0; i < n; i++) {
    total = (total + sum(2, i & 255, 1) + sum(3, i & 15, total & 7, 5, 6)) | 0;
  }
  return total;
}
