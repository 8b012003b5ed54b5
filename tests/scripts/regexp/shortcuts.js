// What a program can change about a RegExp must still be seen after the fast paths have run.
const literal = () => /a(b)?/g;
const show = (label, action) => {
  try {
    console.log(label, JSON.stringify(action()));
  } catch (error) {
    console.log(label, error.name);
  }
};
const all = (make) => [
  'xab a'.replace(make(), '[$1$&$`]'),
  'xab a'.match(make()),
  'xab a'.search(make()),
  'xab a'.split(make()),
  [...'xab a'.matchAll(make())],
];

show('untouched', () => all(literal));
show('each evaluation is new', () => [literal().exec('a'), literal().lastIndex]);
show('recompiled', () => [literal().compile('x').exec('xa'), literal().exec('xa')]);
show('own exec', () => all(() => Object.assign(literal(), { exec: () => null })));
for (const method of ['replace', 'match', 'search']) {
  show(`frozen ${method}`, () => 'ab'[method](Object.freeze(literal()), ''));
}
show('search keeps lastIndex', () => {
  const regExp = Object.assign(literal(), { lastIndex: 3 });
  return ['ab a'.search(regExp), regExp.lastIndex];
});
show('lastIndex of -0', () => {
  const regExp = Object.assign(literal(), { lastIndex: -0 });
  regExp.test('x');
  return Object.is(regExp.lastIndex, 0);
});
show('replacement changes the pattern', () => {
  const regExp = literal();
  return 'xa'.replace(regExp, { toString: () => regExp.compile('x') && '-' });
});
show('result', () => {
  const match = /a/.exec('ba');
  match.index = 0.5;
  delete match.input;
  return [Object.entries(match), Object.getOwnPropertyDescriptors(/a/.exec('ba'))];
});
show('input', () => {
  RegExp.input = 'assigned';
  return [RegExp.input, /b/.test('abc'), RegExp.input];
});
for (const name of ['replace', 'search', 'split']) {
  RegExp.prototype[Symbol[name]] = () => `patched ${name}`;
  show(name, () => all(literal));
}
