function show() {
  const names = ["input", "lastMatch", "lastParen", "leftContext", "rightContext", "$1", "$2", "$9"];
  console.log(JSON.stringify(names.map((name) => RegExp[name])));
}

/(b)(x)?(c)/.test("abcd");
show();
/nothing/.test("a failure changes none of them");
show();
"1a2b".replace(/(\d)(\w)/g, "");
show();
RegExp.input = 5;
console.log(RegExp.$_, RegExp["$&"], RegExp["$+"], RegExp["$`"], RegExp["$'"]);
