async function main() {
  const counter = await import("./lib/counter.mjs");
  counter.increment();
  console.log(counter === (await import({ toString: () => "./lib/%63ounter.mjs" })));

  // A query makes another instance.
  console.log(counter.count, (await import("./lib/counter.mjs?fresh")).count);

  for (const options of [1, { with: 1 }, { with: { type: 1 } }, { with: { unknown: "x" } }]) {
    await import("./lib/clash.mjs", options).catch((error) => console.log(error.name));
  }
  await import("no-such-package").catch((error) => console.log(error.name));
}
main();
console.log("import() returns at once");
