// join, toString, toLocaleString and flat.

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(error.name);
  }
}

console.log([1, null, , [2, [3]], 0.5].join("-"), [1, 2].join(undefined), String([[], [[]]]));
console.log([{ toLocaleString: () => "local" }, null].toLocaleString());
console.log(Array.prototype.toString.call({ join: 1 }));

const cyclic = [1];
cyclic.push([2, cyclic]);
console.log(cyclic.join());
attempt(() => new Array(2 ** 32 - 1).join("ab"));

const nested = [1, [2, , [3, [4]]], new Proxy([5], {})];
for (const depth of [undefined, 0, 2, Infinity]) console.log(JSON.stringify(nested.flat(depth)));
attempt(() => cyclic.flat(Infinity));
