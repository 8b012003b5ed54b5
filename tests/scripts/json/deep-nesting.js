const depth = 100000;
for (const text of ["[".repeat(depth) + "]".repeat(depth), '{"a":'.repeat(depth) + "1" + "}".repeat(depth)]) {
  console.log(JSON.stringify(JSON.parse(text)) === text);
  console.log(JSON.stringify(JSON.parse(text, (key, value) => value)) === text);
}

function nested(levels, innermost) {
  return levels === 0 ? innermost : [nested(levels - 1, innermost)];
}
const shared = [];
console.log(JSON.stringify(nested(40, [shared, shared])).length);

const circle = [];
circle.push(circle);
const endless = { toJSON: () => [endless] };
for (const value of [nested(40, circle), endless]) {
  try {
    JSON.stringify(value);
  } catch (error) {
    console.log(error.name);
  }
}
