const target = new EventTarget();
const removal = new AbortController();
const plain = (event) =>
  console.log('plain', event.detail, event.target === target, event.eventPhase);
target.addEventListener('ping', plain);
target.addEventListener('ping', plain);
target.addEventListener('ping', { handleEvent: (event) => event.preventDefault() }, { once: true });
target.addEventListener('ping', () => console.log('until aborted'), { signal: removal.signal });
console.log(target.dispatchEvent(new CustomEvent('ping', { detail: 1, cancelable: true })));
removal.abort();
target.addEventListener('ping', (event) => event.stopImmediatePropagation());
target.addEventListener('ping', () => console.log('never'));
console.log(target.dispatchEvent(new CustomEvent('ping', { cancelable: true })), target);

console.log(require('node:events').getEventListeners(target, 'ping').length);

const error = new DOMException('gone', 'NotFoundError');
console.log(
  `${error}`,
  error.code,
  error instanceof Error,
  DOMException.DATA_CLONE_ERR,
  error.stack.split('\n')[0],
);
console.log(Object.keys(DOMException).join());

const controller = new AbortController();
const either = AbortSignal.any([controller.signal, new AbortController().signal]);
controller.signal.onabort = (event) => console.log(event.type, event.isTrusted);
either.addEventListener('abort', () =>
  console.log('either', either.reason.name, either.reason.message),
);
controller.abort();
controller.abort('again');
console.log(controller, AbortSignal.abort('why').reason);
for (const action of [
  () => either.throwIfAborted(),
  () => new AbortSignal(),
  () => target.dispatchEvent({}),
]) {
  try {
    action();
  } catch (thrown) {
    console.log(thrown.name, thrown.code, thrown.message);
  }
}

const keepAlive = setInterval(() => {}, 1000);
const timeout = AbortSignal.timeout(1);
timeout.onabort = () => {
  console.log(timeout.reason.name, timeout.reason.message);
  clearInterval(keepAlive);
};
