export let count = 0;
export function increment() {
  count++;
}
export default class {}
const spaced = "any string";
export { spaced as "a name" };
