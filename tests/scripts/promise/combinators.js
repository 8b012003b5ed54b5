// Promise.all, allSettled, any and race.
const later = (value) => Promise.resolve().then(() => value);

async function main() {
  console.log(await Promise.all([later(1), 2]), await Promise.all([]));
  console.log(await Promise.all([later(1), Promise.reject("failed")]).catch(String));
  console.log(await Promise.allSettled([later(1), Promise.reject(2)]));
  console.log(await Promise.race([later("slow"), "quick"]));
  console.log(await Promise.any([Promise.reject(1), later(2)]));

  for (const reasons of [[], [1, 2]]) {
    const error = await Promise.any(reasons.map((reason) => Promise.reject(reason))).catch(
      (e) => e,
    );
    console.log(String(error), error.errors);
  }
  console.log(await Promise.all(1).catch((error) => error.name));

  class Refusing extends Promise {
    static resolve() {
      throw "refused";
    }
  }
  function* items() {
    try {
      yield 1;
    } finally {
      console.log("closed");
    }
  }
  await Refusing.all(items()).catch(console.log);
}
main();
