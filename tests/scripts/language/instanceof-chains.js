class Base {}
class Derived extends Base {}
function Broken() {}
Broken.prototype = 3;

const lying = new Proxy({}, { getPrototypeOf: () => Derived.prototype });
const values = [new Derived(), new Base(), Base.prototype, Object.create(null), lying, Object.create(lying), 1, null];
const test = (value, type) => {
  try {
    return value instanceof type;
  } catch (error) {
    return error.message;
  }
};
for (const type of [Base, Derived, Object, Broken]) {
  console.log(type.name, values.map((value) => test(value, type)).join());
}
