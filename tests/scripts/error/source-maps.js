// The built files are tsc's, with its map in a file, and terser's, with its map inline.
process.setSourceMapsEnabled(true);
console.log(process.sourceMapsEnabled);
for (const file of ['price.js', 'price.min.js']) {
  const { price } = require(`../../fixtures/source-maps/built/${file}`);
  for (const order of [{ total: -1 }, null]) {
    try {
      price(order);
    } catch (error) {
      console.log(error.stack.match(/source-maps.price\.ts:\d+:\d+/g).join().replaceAll('\\', '/'));
    }
  }
}

// A map that is missing or malformed leaves the trace as it is.
const maps = ['{', '{"mappings":"AAAA"}', '{"sources":["a"],"mappings":"A!A"}', 'null'];
for (const url of ['absent.map', ...maps.map((map) => `data:application/json;base64,${btoa(map)}`)]) {
  const code = `new Error().stack //# source${''}MappingURL=${url}`;
  console.log(require('vm').runInThisContext(code, 'made.js').split('\n')[1]);
}
