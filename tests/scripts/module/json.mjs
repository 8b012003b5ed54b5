import settings from "./lib/settings.json" with { type: "json" };

console.log(settings);
const again = await import("./lib/settings.json", { with: { type: "json" } });
console.log(Object.keys(again), again.default === settings);

const report = (error) => console.log(error.name);
await import("./lib/settings.json").catch(report);
await import("./lib/counter.mjs", { with: { type: "json" } }).catch(report);
