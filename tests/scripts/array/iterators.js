// keys, values and entries.

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(error.name);
  }
}

const holey = ["a", , 1];
console.log([...holey.keys()], [...holey.values()], [...holey.entries()]);
console.log(holey.values === holey[Symbol.iterator], String(holey.keys()));

const growing = [1];
const iterator = growing.values();
console.log(iterator.next());
growing.push(2);
console.log(iterator.next(), iterator.next());
growing.push(3);
console.log(iterator.next());
attempt(() => iterator.next.call({}));

const prototype = Object.getPrototypeOf(iterator);
const { next } = prototype;
prototype.next = () => ({ done: true });
const copied = Array.from([1, 2]);
prototype.next = next;
console.log(copied);
