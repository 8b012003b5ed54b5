// An async generator serves its requests in order, and for-await adapts a sync iterator.
async function* numbers() {
  try {
    yield 1;
    yield Promise.resolve(2);
  } finally {
    await null;
    console.log("cleanup");
  }
}

async function main() {
  const queued = numbers();
  const requests = [queued.next(), queued.next(), queued.return(Promise.resolve(3)), queued.next()];
  console.log(await Promise.all(requests));
  console.log(await numbers().return(Promise.resolve("unstarted")));
  console.log(await numbers().throw("thrown").catch(String));
  console.log(await queued.return(Promise.reject("rejected")).catch(String));
  console.log(await queued.next.call({}).catch((error) => error.name));

  function* promises() {
    try {
      yield Promise.resolve("unwrapped");
      yield Promise.reject("stops the loop");
    } finally {
      console.log("sync iterator closed");
    }
  }
  try {
    for await (const value of promises()) console.log(value);
  } catch (reason) {
    console.log(reason);
  }

  const disposable = numbers();
  await disposable.next();
  console.log(await disposable[Symbol.asyncDispose]());
}
main();
