// Resolving functions, subclasses, withResolvers and try.

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(String(error));
  }
}

const outcome = (promise) =>
  promise.then(
    (value) => `value ${value}`,
    (reason) => `reason ${reason}`,
  );

attempt(() => new Promise(1));
attempt(() =>
  Promise.resolve.call(function (executor) {
    executor(1, 2);
  }),
);

class Tracked extends Promise {}
const tracked = Tracked.resolve(1);
console.log(
  tracked.then() instanceof Tracked,
  Tracked.resolve(tracked) === tracked,
  Promise.resolve(tracked) === tracked,
);

async function main() {
  const once = new Promise((resolve, reject) => {
    resolve(1);
    reject(2);
    throw 3;
  });
  console.log(await outcome(once));

  const cyclic = Promise.withResolvers();
  cyclic.resolve(cyclic.promise);
  console.log(await outcome(cyclic.promise));

  console.log(
    await outcome(
      Promise.resolve({
        get then() {
          throw "getter";
        },
      }),
    ),
  );
  console.log(await outcome(Promise.try((a, b) => a + b, 1, 2)));
  console.log(
    await outcome(
      Promise.try(() => {
        throw "at once";
      }),
    ),
  );
  console.log(await outcome(Tracked.reject("kept").finally(() => "ignored")));

  const endless = () => endless() + 1;
  console.log(await outcome(new Promise(endless)));
  console.log(await outcome(once.then(endless)));
}
main();
