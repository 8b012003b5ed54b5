// A rest parameter as TypeScript compiles it: the arguments are appended to an empty array.
const items = [];
for (let k = 0; k < 16; k++) items.push({ weight: k + 1 });
function weigh() {
  var parts = [];
  for (var k = 0; k < arguments.length; k++) parts[k] = arguments[k];
  var weight = 0;
  for (var j = 0; j < parts.length; j++) weight += parts[j].weight;
  return weight;
}

function run(n) {
  let total = 0;
  for (let i = 0; i < n; i++) {
    total = (total + weigh(items[i & 15], items[3]) + weigh(items[1], items[total & 15], items[i & 7])) | 0;
  }
  return total;
}
