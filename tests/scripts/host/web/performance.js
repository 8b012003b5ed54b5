const hooks = require('node:perf_hooks');

console.log(hooks.performance === performance, performance.now() > 0, performance.timeOrigin > 0);
new hooks.PerformanceObserver((list, observer) => {
  console.log(
    'observed',
    list.getEntries().map((entry) => entry.name),
  );
  observer.disconnect();
}).observe({ entryTypes: ['measure'] });
performance.mark('b', { startTime: 30 });
console.log(performance.mark('a', { startTime: 10, detail: { step: 1 } }).toJSON());
console.log(
  performance.measure('a to b', 'a', 'b').duration,
  performance.measure('before b', { end: 'b', duration: 5 }).startTime,
);
performance.clearMarks('a');
console.log(
  performance.getEntries().map((entry) => entry.name),
  performance.getEntriesByType('mark').length,
);
try {
  performance.measure('lost', 'a');
} catch (error) {
  console.log(error.name, error.message);
}
