const { createHistogram, monitorEventLoopDelay, performance } = require('perf_hooks');

const times = createHistogram();
console.log(JSON.stringify(times));
for (const value of [1, 2, 2, 7, 100, 2047, 5001, 123456789n]) times.record(value);
console.log(JSON.stringify(times), times.percentile(50), times.percentile(90), times.minBigInt);
const coarse = createHistogram({ figures: 1 });
coarse.add(times);
console.log(coarse.count, coarse.max, coarse.percentile(60));
for (const bad of [() => times.record(0), () => times.percentile(101), () => times.add({})]) {
  try {
    bad();
  } catch (error) {
    console.log(error.code);
  }
}

const delay = monitorEventLoopDelay({ resolution: 5 });
console.log(delay.enable(), delay.enable(), performance.eventLoopUtilization());
setTimeout(() => {
  const before = performance.eventLoopUtilization();
  for (const end = performance.now() + 60; performance.now() < end; );
  const busy = performance.eventLoopUtilization(before);
  console.log(busy.idle, busy.active >= 60, busy.utilization);
  setTimeout(() => {
    const both = performance.eventLoopUtilization(before);
    console.log(both.idle > 0, both.utilization < 1, delay.disable(), delay.max >= 50e6);
  }, 300);
}, 50);
