// The limit on a call's arguments does not apply to an array literal.
const large = new Array(20_000_000).fill(1);
const copy = [0, ...large, 2];
console.log(copy.length, copy[0], copy[20_000_000], copy[20_000_001]);
