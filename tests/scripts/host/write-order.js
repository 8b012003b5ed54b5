// A write that comes just after `_construct` has ended must not pass those that wait.
const { Writable } = require('stream');

const stream = new Writable({
  construct(done) {
    setImmediate(() => {
      stream.write('first');
      done();
      stream.write('second');
      process.nextTick(() => stream.end('third'));
    });
  },
  write(chunk, _, done) {
    console.log(`${chunk}`);
    done();
  },
});
