// The order in which promise jobs run.
const log = [];
const note = (text) => () => log.push(text);

let clock = Promise.resolve();
for (let tick = 1; tick <= 6; tick++) clock = clock.then(note(`tick ${tick}`));
clock.then(() => console.log(log.join("\n")));

new Promise((resolve) => resolve(Promise.resolve())).then(note("adopted a promise"));
Promise.resolve({ then: (resolve) => resolve() }).then(note("adopted a thenable"));
Promise.reject().then(note("skipped")).catch(note("passed through"));
Promise.resolve().finally(note("finally")).then(note("after finally"));
(async () => await 1)().then(note("awaited"));
(async () => Promise.resolve())().then(note("returned a promise"));
log.push("synchronous");
