import Unnamed, { count, increment, "a name" as spaced } from "./lib/counter.mjs";
import * as all from "./lib/../lib/reexports.mjs";

console.log(count, spaced, Unnamed.name, this);
increment();
console.log(count, all.counter.count, all.Unnamed === Unnamed);
try {
  count = 5;
} catch (error) {
  console.log(error.name, count);
}

// A star export leaves out the default, and any name that two modules provide.
console.log(Object.keys(all));
