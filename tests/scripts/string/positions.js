const text = "ab\u{1f600}ab";
const positions = [undefined, 0, 1.9, "2", 3, -1, -9, 6, NaN, Infinity, -Infinity, 2 ** 32];
const show = (name, call) => console.log(name, JSON.stringify(positions.map(call)));

for (const name of ["at", "charAt", "charCodeAt", "codePointAt"]) {
  show(name, (position) => text[name](position));
}
for (const name of ["slice", "substring", "substr"]) {
  show(name, (position) => text[name](position));
  show(name, (position) => text[name](1, position));
}
for (const name of ["indexOf", "lastIndexOf", "includes", "startsWith", "endsWith"]) {
  for (const part of ["ab", "", "\ude00", "x"]) show(name, (position) => text[name](part, position));
  console.log(""[name](""), ""[name]("a"), String.prototype[name].call(123, 2));
  attempt(() => "/a/"[name](/a/));
}
attempt(() => String.prototype.charAt.call(null));

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(`${error.name}: ${error.message}`);
  }
}
