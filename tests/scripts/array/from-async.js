// Array.fromAsync.

async function* count(limit) {
  try {
    for (let i = 0; i < limit; i++) yield i;
  } finally {
    console.log("closed");
  }
}

async function main() {
  console.log(await Array.fromAsync(count(3), async (value, index) => value + index));
  console.log(await Array.fromAsync([Promise.resolve("a"), "b"]));
  console.log(await Array.fromAsync({ length: 2, 0: Promise.resolve(1) }));
  await Array.fromAsync(count(3), () => Promise.reject("refused")).catch(console.log);
  await Array.fromAsync(null).catch((error) => console.log(error.name));
  class List extends Array {}
  console.log((await List.fromAsync([1])) instanceof List);
}

main();
