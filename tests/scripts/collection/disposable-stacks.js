// DisposableStack and AsyncDisposableStack.

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(error.name);
  }
}

const fail = (reason) => () => {
  throw reason;
};

const stack = new DisposableStack();
stack.use({ [Symbol.dispose]: () => console.log("used") });
stack.use(null);
stack.adopt("adopted", console.log);
stack.defer(() => console.log("deferred"));
attempt(() => stack.use({}));

const moved = stack.move();
console.log(stack.disposed, moved.disposed);
attempt(() => stack.defer(() => {}));
moved[Symbol.dispose]();
moved.dispose();

const failing = new DisposableStack();
failing.defer(fail("second"));
failing.defer(fail("first"));
try {
  failing.dispose();
} catch ({ name, error, suppressed }) {
  console.log(name, error, suppressed);
}

const pending = new AsyncDisposableStack();
pending.use({ [Symbol.dispose]: () => console.log("sync fallback") });
pending.defer(() => Promise.reject("rejected"));
pending.use({
  async [Symbol.asyncDispose]() {
    await null;
    console.log("awaited");
  },
});
attempt(() => stack.dispose.call(pending));
pending.disposeAsync().catch(console.log);
console.log(pending.disposed);
