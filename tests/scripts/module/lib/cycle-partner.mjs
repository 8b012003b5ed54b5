import { hoisted, late } from "../cycle.mjs";

console.log("partner:", hoisted());
try {
  late;
} catch (error) {
  console.log("partner:", error.message);
}
export const readLate = () => late;
