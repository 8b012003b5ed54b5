const attempt = (action) => {
  try {
    return action();
  } catch (error) {
    return `${error.name} ${error.code} ${error.message}`;
  }
};

for (const [input, base] of [
  ["HTTP://User:p@ss@Example.ORG:80/a/./b/../c d?q=é'#`x`"],
  ['http://0x7f.1/'],
  ['http://1.2.3.256/'],
  ['http://[1:0:0:2:0:0:0:3]:81'],
  ['http://[::ffff:1.2.3.4]'],
  ['http://[1::2::3]'],
  ['https://bücher.example/'],
  ['https://faß.example/'],
  ['http://a b/'],
  ['http://a:65536'],
  ['file://localhost/C|/../x'],
  ['..\\y?z', 'http://h/a/b/c?q'],
  ['', 'http://h/a?q#f'],
  ['//other', 'https://h/'],
  ['#f', 'mailto:a@b'],
  ['x', 'mailto:a@b'],
  ['web+x:/.//p'],
  [' \thtt\np://h/%2e%2E/\ud800 '],
]) {
  console.log(attempt(() => new URL(input, base).href));
}

const url = new URL('https://example.org:8443/p?a=1&b=2#top');
console.log(url, new URL('blob:https://h:1/id').origin, URL.canParse('/x'), URL.parse('/x'));
for (const [attribute, value] of Object.entries({
  protocol: 'http',
  username: 'me@',
  password: ':',
  host: 'h:80',
  hostname: 'a b',
  port: '81x',
  pathname: '?#',
  search: 'x y',
  hash: '',
  href: 'nonsense',
})) {
  console.log(
    attribute,
    attempt(() => Object.assign(url, { [attribute]: value }).href),
  );
}

const params = url.searchParams;
params.append('z', 'é &');
params.append('a', '1');
params.append('a', '2');
params.sort();
console.log(
  url.search,
  params,
  params.size,
  params.getAll('a'),
  params.has('a', '3'),
  params.keys(),
);
params.set('a', '0');
params.delete('x y');
console.log(url.href, [...params]);
url.search = '?k=%zz+%C3';
console.log(params.get('k'), `${new URLSearchParams({ a: [1, 2], b: null })}`);
console.log(
  attempt(() => new URLSearchParams([['a']])),
  attempt(() => params.get()),
);
