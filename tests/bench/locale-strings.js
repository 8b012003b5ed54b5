// Times the locale-aware methods with options in a loop. Run it on each engine: ENGINE locale-strings.js [SECONDS]
const seconds = Number(process.argv[2] ?? 2);
const words = ['Äpfel', 'zebra', 'apple', 'Zoo', 'éclair', 'item 10', 'item 9'];
const jobs = {
  'a price': (i) =>
    (i * 1.37).toLocaleString('de-DE', { style: 'currency', currency: 'EUR' }).length,
  'a percentage': (i) =>
    (i / 997).toLocaleString('fr', { style: 'percent', maximumFractionDigits: 1 }).length,
  'a date and time': (i) =>
    new Date(1.7e12 + i * 61e3).toLocaleString('en-GB', {
      dateStyle: 'long',
      timeStyle: 'short',
      timeZone: 'Asia/Tokyo',
    }).length,
  'a comparison': (i) => words[i % 7].localeCompare(words[i % 5], 'sv', { numeric: true }),
};

function nanosecondsPerCall(job, milliseconds) {
  const start = performance.now();
  let calls = 0;
  let sum = 0;
  while (performance.now() - start < milliseconds)
    for (let i = 0; i < 100; i++) sum += job(calls++);
  if (Number.isNaN(sum)) throw new Error('a job gave no number');
  return ((performance.now() - start) * 1e6) / calls;
}

for (const [name, job] of Object.entries(jobs)) {
  nanosecondsPerCall(job, seconds * 1000);
  console.log(`${name}: ${nanosecondsPerCall(job, 500).toFixed(0)} ns`);
}
