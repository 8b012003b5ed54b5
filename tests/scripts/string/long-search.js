// A long string is sought by its first units, so these match there and differ later.
const sought = `${'a'.repeat(300)}b`;
const text = `${'a'.repeat(400)}c${sought}é${'a'.repeat(350)}b${'a'.repeat(300)}`;
for (const from of [0, 401, 402, 752, 753, 754, 2000]) {
  console.log(from, text.indexOf(sought, from), text.lastIndexOf(sought, from));
}
console.log(text.includes(sought), text.includes(`${sought}b`), text.lastIndexOf(`${sought}b`));
console.log(text.split(sought).map((part) => part.length));
console.log(text.replace(sought, '').length, text.replaceAll(sought, '').length);
