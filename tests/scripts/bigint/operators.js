const big = 2n ** 70n + 3n;
for (const [a, b] of [[big, 7n], [-big, 7n], [-5n, -3n], [0n, 64n]]) {
  console.log(a + b, a - b, a * b, a / b, a % b);
  console.log(" ", a & b, a | b, a ^ b, ~a, -a, a << b, a >> b);
}
console.log(0n ** 0n, 0n ** big, (-1n) ** big, (-2n) ** 65n, 0n << big, -big >> big, big << -big);

attempt(() => 1n / 0n);
attempt(() => 1n % 0n);
attempt(() => 1n << big);
attempt(() => 2n ** big);
attempt(() => 2n ** (2n ** 30n));
try {
  2n ** -1n;
} catch (error) {
  console.log(error.name);
}

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(`${error.name}: ${error.message}`);
  }
}
