const EventEmitter = require('node:events');

const emitter = new EventEmitter();
emitter.on('newListener', (name) => console.log('adding', name));
emitter.on('removeListener', (name) => console.log('removed', name));
emitter.on('a', (...args) => console.log('second', args));
emitter.prependOnceListener('a', () => console.log('first'));
console.log(emitter.listenerCount('a'), emitter.eventNames());
console.log(emitter.emit('a', 1, 2), emitter.emit('a'), emitter.emit('b'));
emitter.removeAllListeners();
console.log(emitter);

emitter.on(EventEmitter.errorMonitor, (reason) => console.log('monitored', reason));
for (const misuse of [
  () => emitter.emit('error', 'x'),
  () => emitter.on('a'),
  () => emitter.setMaxListeners(-1),
]) {
  try {
    misuse();
  } catch (error) {
    console.log(error.code, error.message);
  }
}

function Legacy() {}
Legacy.prototype = Object.create(EventEmitter.prototype);
new Legacy().once('x', console.log).emit('x', 'needs no constructor call');

(async () => {
  const source = new EventEmitter({ captureRejections: true });
  source.on('job', () => Promise.reject(new Error('rejected')));
  source.emit('job');
  await EventEmitter.once(source, 'never').catch((error) => console.log(error.message));

  const ticks = EventEmitter.on(source, 'tick', { close: ['end'] });
  source.emit('tick', 1);
  source.emit('tick', 2, 3);
  source.emit('end');
  for await (const args of ticks) console.log(args);
  console.log(source.eventNames());
})();
