const { AsyncLocalStorage, AsyncResource } = require('node:async_hooks');
const timers = require('node:timers/promises');

const storage = new AsyncLocalStorage();
const show = (where) => console.log(where, storage.getStore());
let bound;
for (const name of ['a', 'b']) {
  storage.run(name, async () => {
    process.nextTick(show, 'tick');
    queueMicrotask(() => show('job'));
    bound ??= AsyncResource.bind(show);
    await timers.setTimeout(1);
    show('timer');
    await timers.setImmediate();
    storage.exit(show, 'exit');
    bound('bound');
  });
}
show('outside');
