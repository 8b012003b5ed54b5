console.log(JSON.parse(' { "a": [1, -0, 2.5e1, true, null, {}], "1": "\\u00e9\\n\\/", "b": 1, "b": [] } '));
console.log(JSON.parse("[2147483648, 9007199254740993, 12345678901234567890, 1e999]"));
console.log(Object.keys(JSON.parse('{"__proto__": 1}')));

const visited = [];
const revived = JSON.parse('{"a": [1, 2], "b": {"c": 3}}', (key, value) => {
  visited.push(key);
  return value === 2 ? undefined : typeof value === "number" ? value * 10 : value;
});
console.log(revived, visited);

const truncated = ["", "[", "[1", "{", '{"a"', '{"a":1', '"a', '"\\', "-", "1.", "1e", "tru"];
const malformed = ["[1,]", '{"a":1,}', '{"a":1,"b" 2}', "{a:1}", "01", "1 2", '"\n"', '"\\x"', '"\\u12"'];
const long = ["x" + " ".repeat(30), `[${"1,".repeat(9)}x${",1".repeat(9)}]`, `[${"1,".repeat(12)}x]`];
for (const text of [...truncated, ...malformed, ...long, undefined, {}]) attempt(() => JSON.parse(text));

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(`${error.name}: ${error.message}`);
  }
}
