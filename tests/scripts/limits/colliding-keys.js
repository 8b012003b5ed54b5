// These keys have one hash in Java, so the tables that hold them change their method midway.
const names = Array.from({ length: 256 }, (_, index) =>
  index.toString(2).padStart(8, '0').replaceAll('0', 'Aa').replaceAll('1', 'BB'),
);
const doubles = names.map(
  (_, i) => new Float64Array(Uint32Array.of(2 ** 30 + i, 2 ** 30 + i).buffer)[0],
);
const bigints = names.map((_, i) => (BigInt(i + 1) << 32n) + BigInt(9000 - 31 * i));
const others = [0, 7, 'plain', Number.NaN, null, true, names, Symbol.iterator];

for (const keys of [names, doubles, bigints]) {
  const map = new Map(others.map((key) => [key, 'early']));
  const cursor = map.keys();
  map.delete(cursor.next().value);
  for (const [index, key] of keys.entries()) map.set(key, index);
  for (const key of keys.slice(100, 200)) map.delete(key);
  console.log(
    map.size,
    cursor.next().value,
    others.map((key) => map.has(key)).join(),
    keys.filter((key, index) => map.get(key) === index).length,
    [...map.values()].slice(105, 109),
  );
}

const object = { [Symbol.iterator]: 'symbol' };
for (const [index, name] of names.entries()) object[name] = index;
for (const name of names.slice(1, 254)) delete object[name];
object[names[5]] = 'again';
console.log(Object.entries(object), object[Symbol.iterator], names[6] in object);

const rows = JSON.parse(JSON.stringify(names.map((name, index) => ({ [name]: index }))));
console.log(
  rows.every((row, index) => row[names[index]] === index),
  rows[255].BBBBBBBBBBBBBBBB,
);
