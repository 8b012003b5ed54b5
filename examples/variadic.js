// Wrappers that forward their arguments, and a call that is too wide for Node.
const counted = (f) => {
  const wrapper = (...args) => (wrapper.calls++, f(...args));
  wrapper.calls = 0;
  return wrapper;
};
const curry = (f) =>
  function next(...have) {
    return have.length >= f.length ? f(...have) : (...more) => next(...have, ...more);
  };
const pipe = (first, ...others) => (...args) => others.reduce((value, f) => f(value), first(...args));

function sum(...values) {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

const volume = curry((width, height, depth) => width * height * depth);
const mean = counted(pipe((...values) => sum(...values) / values.length, Math.round));
console.log({ volume: volume(2)(3, 4), means: [mean(1, 2, 6), mean(10, 20)], calls: mean.calls });

const million = Array.from({ length: 1_000_000 }, (_, i) => i + 1);
console.log('one call, a million arguments:', sum(...million), Math.max(...million));
