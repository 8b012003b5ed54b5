// Recursion goes deep, ends in a RangeError, and leaves the whole depth for the next attempt.
const descend = (levels) => (levels === 0 ? 0 : 1 + descend(levels - 1));
for (let round = 0; round < 3; round++) {
  try { descend(Infinity); } catch (error) { console.log(`${error}`); }
  console.log(descend(8000));
}
