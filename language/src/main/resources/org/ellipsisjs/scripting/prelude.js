// The body of a function of `exports` and `Packages`. It gives Nashorn's `print` and `load`.
'use strict';

const print = (...values) => console.log('%s', values.map(String).join(' '));

// Takes a path, a File, or an object with `script` and `name`.
const load = (source) => {
  const { Files, Path } = Packages.java.nio.file;
  const inline = typeof source?.script === 'string';
  const filename = String(inline ? source.name : source);
  const script = inline ? source.script : Files.readString(Path.of(filename, []));
  return require('node:vm').runInThisContext(script, { filename });
};

exports.print = print;
exports.load = load;
