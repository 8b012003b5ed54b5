const splits = [["a,b,,c,", ","], ["abc", ""], ["", ""], ["", ","], ["abc"], ["a--b--c", "--", 2], ["a", "a", 0]];
for (const [text, separator, limit] of splits) console.log(text.split(separator, limit));

for (const template of ["x", "$$", "$&$&", "$`", "$'", "$0$1$<a>", "$"]) {
  console.log("a-b-c".replace("-", template), "a-b-c".replaceAll("-", template));
}
console.log("ab".replaceAll("", "_"), "aaa".replaceAll("aa", "b"), "a".replace("b", "c"));
console.log("a-b-".replaceAll("-", (...given) => `[${given}]`));
console.log("a.c".search("."), "a1".match("\\d").index, [..."aa".matchAll("a")].length);

for (const name of ["match", "matchAll", "replace", "search", "split"]) {
  console.log("text"[name]({ [Symbol[name]]: (...given) => `${name} got ${given}` }, 2));
}
attempt(() => "a".replaceAll(/a/, ""));
attempt(() => "a".matchAll(/a/));

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(`${error.name}: ${error.message}`);
  }
}
