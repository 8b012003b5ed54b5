// Defines Nashorn's `print` and `load`. Its value is a function that puts the entries of the
// GLOBAL_SCOPE bindings behind the globals.
(() => {
  'use strict';
  const { Packages } = globalThis;
  const { defineProperty, fromEntries, getPrototypeOf, setPrototypeOf } = Object;

  const define = (name, value) =>
    defineProperty(globalThis, name, { value, writable: true, configurable: true });

  define('print', (...values) => console.log('%s', values.map(String).join(' ')));

  // Takes a path, a File, or an object with `script` and `name`.
  define('load', (source) => {
    const { Files, Path } = Packages.java.nio.file;
    const inline = typeof source?.script === 'string';
    const filename = String(inline ? source.name : source);
    const script = inline ? source.script : Files.readString(Path.of(filename, []));
    return require('node:vm').runInThisContext(script, { filename });
  });

  const inherited = getPrototypeOf(globalThis);
  return (outer) => {
    setPrototypeOf(globalThis, outer ? setPrototypeOf(fromEntries(outer), inherited) : inherited);
  };
})();
