// Iterator.prototype.chunks, windows and includes.

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(error.name);
  }
}

const show = (iterator) => JSON.stringify(iterator.toArray());
const three = () => [1, 2, 3].values();

console.log(show(three().chunks(2)), show(three().chunks(3)));
console.log(show(three().windows(2)), show(three().windows(2, "allow-partial")));
console.log(show(three().windows(4)), show(three().windows(4, "allow-partial")));
console.log(three().includes(2), three().includes(2, 2), [NaN].values().includes(NaN));
attempt(() => three().chunks("2"));
attempt(() => three().chunks(0));
attempt(() => three().windows(1, "other"));
attempt(() => three().includes(1, 0.5));
attempt(() => three().includes(1, -1));
