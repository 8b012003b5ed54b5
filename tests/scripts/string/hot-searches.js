// Compiled code searches short strings by itself, and leaves the rest to the built-ins.
const search = (text, part) =>
  [text.indexOf(part), text.includes(part), text.startsWith(part), text.endsWith(part)].join();
for (let i = 0; i < 3000; i++) search(`user${i}@example.org`, i % 2 ? '@' : 'user');

const long = 'ab'.repeat(63);
const texts = ['', 'a', 'abca', 'é€a', '😀a😀', `${long}c`, `${long}bc`, `${long}${long}€`.slice(1)];
const parts = ['', 'a', 'ca', '€', '\ud83d', '\ude00', 'bc', long, `${long}bc`, 1, undefined];
for (const text of texts) console.log(parts.map((part) => search(text, part)).join(' '));
try {
  search('a', /a/);
} catch (error) {
  console.log(error.name);
}
