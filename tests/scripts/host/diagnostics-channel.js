const { AsyncLocalStorage } = require('node:async_hooks');
const diagnostics = require('node:diagnostics_channel');

const news = diagnostics.channel('news');
console.log(news === diagnostics.channel('news'), news.hasSubscribers);
diagnostics.subscribe('news', console.log);
news.publish({ id: 1 });
const storage = new AsyncLocalStorage();
news.bindStore(storage, ({ id }) => id);
console.log(news.runStores({ id: 2 }, (n) => storage.getStore() + n, null, 5));
console.log(news.unbindStore(storage), news.unsubscribe(console.log), news.hasSubscribers);

const tracing = diagnostics.tracingChannel('job');
const events = ['start', 'end', 'asyncStart', 'asyncEnd', 'error'];
tracing.subscribe(Object.fromEntries(events.map((event) => [event, console.log])));
tracing.traceSync(Math.max, {}, null, 1, 2);
tracing.traceCallback((done) => done(null, 3), 0, {}, null, console.log);
tracing.tracePromise(() => Promise.reject('no')).catch(console.log);
