export * from "./counter.mjs";
export * from "./clash.mjs";
export * as counter from "./counter.mjs";
export { default as Unnamed } from "./counter.mjs";
