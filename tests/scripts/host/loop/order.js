const promisify = (f) => f[Symbol.for('nodejs.util.promisify.custom')];
const log = (text) => () => console.log(text);

setTimeout(() => {
  console.log('timeout 0');
  setImmediate(() => {
    console.log('immediate');
    setImmediate(intervals);
    queueMicrotask(log('job of immediate'));
    process.nextTick(log('tick of immediate'));
  });
  setImmediate(log('second immediate'));
  clearImmediate(setImmediate(log('never')));
  Promise.resolve().then(() => {
    console.log('job of timeout');
    process.nextTick(log('tick of job'));
    queueMicrotask(log('job of job'));
  });
});
setTimeout(log('second timeout 0'), 0);
clearTimeout(+setTimeout(log('never'), 1));
setTimeout(log('never'), 60_000).unref();
Promise.resolve().then(log('job'));
process.nextTick((a, b) => console.log('tick', a, b), 1, 2);

async function intervals() {
  console.log('next immediate');
  let count = 0;
  await new Promise((resolve) => {
    setInterval(function () {
      console.log('interval', ++count, this.hasRef());
      if (count === 3) resolve(clearInterval(this));
    }, 1);
  });
  console.log(await promisify(setTimeout)(1, 'value'));
  try {
    setTimeout('code');
  } catch (error) {
    console.log(error.name, error.code, error.message);
  }
}
console.log('main');
