const date = /(?<year>\d{4})-(?<month>\d\d)|(?<month>\d\d)\/(?<year>\d{4})/d;
for (const text of ["2020-01", "02/2021"]) {
  const { groups, indices } = date.exec(text);
  console.log(JSON.stringify([groups, indices.groups]), text.replace(date, "$<year>"));
}
console.log(/a(?i:b)c/.test("aBc"), /a(?i:b)c/.test("aBC"), /a(?-i:b)/i.test("AB"));

for (const text of ["a.b*c", "1-2", "(x) [y]/", "\n\t\u2028\ud800é_"]) {
  console.log(RegExp.escape(text), RegExp(`^${RegExp.escape(text)}$`, "u").test(text));
}
