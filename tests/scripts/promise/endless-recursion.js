// Running out of stack in async code rejects its promise, and leaves no other rejection behind.
async function recurse() {
  return await recurse();
}
async function* delegate() {
  yield* delegate();
}

recurse()
  .catch((error) => console.log(error.name))
  .then(() => delegate().next())
  .catch((error) => console.log(error.name));
