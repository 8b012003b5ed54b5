const { posix, win32 } = require('node:path');

const samples = [
  '',
  '.',
  '..',
  '/',
  '//a',
  'a/',
  '/a/b.tar.gz',
  '../a/./../.rc',
  'a//b.',
  '/../x/',
];
const windows = ['C:', 'C:a', 'c:\\a\\..\\b.txt', '\\\\host\\share\\dir\\', '\\a/b'];
for (const [path, list] of [
  [posix, samples],
  [win32, [...samples, ...windows]],
]) {
  for (const sample of list) {
    const { normalize, dirname, basename, extname, isAbsolute, parse } = path;
    const results = [normalize, dirname, basename, extname, isAbsolute, parse].map((each) =>
      each(sample),
    );
    console.log(
      JSON.stringify([sample, ...results, path.join('/', sample), path.join(sample, '..', 'z')]),
    );
  }
}
console.log(
  posix.resolve('/a', 'b', '../c/'),
  posix.relative('/a/b/c', '/a/d'),
  posix.basename('a/b.js', '.js'),
);
console.log(
  win32.resolve('C:\\a', 'D:\\b', 'c'),
  win32.relative('C:\\A\\b', 'c:\\a\\c'),
  win32.toNamespacedPath('C:\\a'),
);
console.log(
  posix.format({ root: '/', name: 'a', ext: 'txt' }),
  posix.resolve('a') === `${process.cwd()}/a`,
);

for (const relative of ['up/../C:/Windows', 'a/../d:x', 'a/../??/D:/b', 'a:b/c', 'ab:c', 'x/C:/..'])
  console.log(win32.normalize(relative), win32.join('.', relative));
