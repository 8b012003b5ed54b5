import "./lib/after-slow.mjs";
import "./lib/sibling.mjs";

for await (const value of [Promise.resolve("entry runs last")]) console.log(value);
