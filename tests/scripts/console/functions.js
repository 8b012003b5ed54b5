function plain() {}
class Base {}
class Derived extends Base {
  static count = 1;
}
console.log(plain, () => {}, plain.bind(null), Math.max, Map);
console.log(function* steps() {}, async function wait() {}, async function* stream() {});
console.log(Base, Derived, class {}, class extends null {});
console.log(Object.assign(function tagged() {}, { note: 1 }));
console.log(Object.setPrototypeOf(function orphan() {}, null));
console.log({ method() {}, arrow: async () => {} }, [[[[plain], plain, Derived]]]);
