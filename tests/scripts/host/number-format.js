const values = [0, -0, 1.005, 0.0005, -1234567.8915, 1e21, 1e-7, 12345n, '12', NaN, -Infinity];
for (const options of [
  {},
  { useGrouping: false, maximumFractionDigits: 6 },
  { minimumFractionDigits: 2, maximumFractionDigits: 2 },
  { maximumFractionDigits: 0 },
]) {
  console.log(values.map(new Intl.NumberFormat('en-US', options).format).join(' '));
}
try {
  new Intl.NumberFormat('en', { minimumFractionDigits: 3, maximumFractionDigits: 1 });
} catch (error) {
  console.log(`${error}`);
}
