import * as counter from "./lib/counter.mjs";
import * as self from "./namespace.mjs";

console.log(counter);
console.log(Reflect.ownKeys(counter), Object.getPrototypeOf(counter), Object.isSealed(counter));
console.log(Object.getOwnPropertyDescriptor(counter, "count"));
console.log(Reflect.set(counter, "count", 1), Reflect.deleteProperty(counter, "count"));
console.log(Reflect.deleteProperty(counter, "absent"), "absent" in counter, counter.absent);
for (const descriptor of [{ value: 0 }, { value: 1 }, { writable: false }]) {
  console.log(Reflect.defineProperty(counter, "count", descriptor));
}

console.log(self, "late" in self);
try {
  self.late;
} catch (error) {
  console.log(error.name);
}
export const late = 1;
console.log(self.late);
