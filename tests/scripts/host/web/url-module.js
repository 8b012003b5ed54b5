const querystring = require('node:querystring');
const url = require('node:url');

for (const text of [
  'http://u%20:p@Host.com:8080/p/a/t/h?query=a b#hash',
  '/path?x=1&x=2',
  '//host/path',
  'mailto:sam@example.org',
  'http://[::1]:3',
  'file:///etc/x',
  'a/b c',
]) {
  console.log(JSON.stringify(url.parse(text, text.startsWith('/'))));
}
for (const [from, to] of [
  ['/one/two/three', 'four'],
  ['http://h/a/b?q', '../../c'],
  ['http://h/a?q', '#f'],
  ['https://h/', '//o'],
  ['a/b', '../../c'],
  ['http://h/a', 'ftp://o/x'],
]) {
  console.log(url.resolve(from, to));
}
console.log(
  url.format({ protocol: 'https', hostname: '::1', port: 1, pathname: 'a#', query: { a: [1, 2] } }),
);
console.log(
  url.format(new URL('https://a:b@測試.example/?x#y'), {
    auth: false,
    fragment: false,
    unicode: true,
  }),
);
console.log(url.domainToASCII('español.com'), url.domainToUnicode('xn--espaol-zwa.com'));
console.log(url.pathToFileURL('/a b/../c#%?/').href, url.fileURLToPath('file:///a%20b/%C3%A9'));
console.log({ ...url.urlToHttpOptions(new URL('http://a:%40@[::1]:81/p?q')) });
for (const bad of ['http://h/', 'file:///a%2Fb', 1]) {
  try {
    url.fileURLToPath(bad);
  } catch (error) {
    console.log(error.code, error.message);
  }
}

console.log(
  ['1.2.3.4', '1.2.3', '01.2.3.4', '::1', 'FE80::1%eth0', '::ffff:1.2.3.4', '1::2::3', '']
    .map(require('node:net').isIP)
    .join(),
);

console.log(querystring.parse('a=1&a=2&b=x+y%zz&c&&=d&__proto__=e'));
console.log(querystring.parse('a:1;b:2;c:3', ';', ':', { maxKeys: 2 }));
console.log(querystring.stringify({ a: [1, 'é'], b: {}, c: true, 'd e': NaN, f: [] }));
