process.on('uncaughtException', (error, origin) => console.log(origin, error.message));
process.once('unhandledRejection', (reason, promise) => {
  console.log('unhandled', reason, promise instanceof Promise);
  Promise.reject(new Error('no listener left'));
});
process.once('beforeExit', () => setTimeout(() => console.log('more work')));
process.on('beforeExit', (code) => console.log('beforeExit', code));
process.on('exit', (code) => {
  console.log('exit', code);
  setTimeout(() => console.log('never'));
});
process.removeAllListeners('warning');
process.on('warning', ({ name, code, message }) => console.log(name, code, message));
process.emitWarning('careful', { type: 'CustomWarning', code: 'W1' });

setTimeout(() => {
  throw new Error('in a timer');
});
setTimeout(() => console.log('the next timer'));
Promise.reject('reason');
const late = Promise.reject('handled in time');
process.nextTick(() => late.catch(console.log));

process.env.NUMBER = 1;
console.log(process.env.NUMBER === '1', `${process}`, process.hrtime().length, process.argv.length);
throw new Error('in the main program');
