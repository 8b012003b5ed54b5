import { readLate } from "./lib/cycle-partner.mjs";

export function hoisted() {
  return "callable before its module runs";
}
export const late = "initialised";
console.log("entry:", readLate());
