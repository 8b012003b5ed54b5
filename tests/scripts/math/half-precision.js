const ties = [1 + 2 ** -11, 1 + 2 ** -11 + 2 ** -40, 2 ** -25, 2 ** -25 + 2 ** -60];
for (const x of [1.337, -0, -1e-10, 65504, 65519.99, 65520, NaN, ...ties]) {
  console.log(x, Math.f16round(x));
}
