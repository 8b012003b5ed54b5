process.nextTick(() => console.log('tick'));
Promise.resolve().then(() => console.log('job'));
await new Promise((resolve) => setTimeout(resolve, 1));
console.log('after the timer');
