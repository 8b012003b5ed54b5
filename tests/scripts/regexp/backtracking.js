// The corners of a backtracking matcher: what is undone, what is retried and where a search starts.
const CASES = [
  [/(z)((a+)?(b+)?(c))*/, 'zaacbbbcac'],
  [/(a*)*b/, 'aab'],
  [/(a*)+/, 'b'],
  [/(?:a*?){2,}b/, 'aab'],
  [/(?:(a)|b)+/, 'ab'],
  [/(?:(a)b|ac)/, 'ac'],
  [/(a{2,3}?)(a{1,2})$/, 'aaaaa'],
  [/((a|ab){2}c){2}/, 'aabcabac'],
  [/(?=(a+))a*b\1/, 'baaabac'],
  [/(?:(?=(a))b|a)/, 'a'],
  [/(.*?)a(?!(a+)b\2c)\2(.*)/, 'baaabaac'],
  [/(?<=(\d+)(\d+))$/, '1053'],
  [/(?<!\$\d*)\b\d+/, '$12 34'],
  [/\1(a)(b\2)/, 'ab'],
  [/(?<quote>['"]).*?\k<quote>/, `"it's" so`],
  [/(ab)\1/i, 'abAB'],
  [/(é)\1/i, 'éÉ'],
  [/[^k]\W/i, 'K-\u212a-'],
  [/k\w/iu, '\u212a\u017f'],
  [/[à-ÿ]+/i, 'xÀŸé'],
  [/\p{Lu}\p{Ll}+/u, 'der Ärger'],
  [/^.[^a]$/u, '😀😁'],
  [/\ude00/u, '😀\ude00'],
  [/(?<=[😀-😎])\ud83d/u, '😁😁\ud83d'],
  [/\w+@/, 'aaa bbb@'],
  [/(?:^|,)b/, 'ab,b'],
  [/^b$/m, 'a\u2028b\r'],
  [/\s*$/, 'a  b  '],
  [/abcdefghijklmnopqrstuvwxyz/, 'abcdefghijklmnopq abcdefghijklmnopqrstuvwxyz'],
  [/^(?:a{40000}){2}/, 'a'.repeat(79999)],
  [new RegExp(Array.from({ length: 900 }, (_, i) => `w${i};`).join('|')), 'w900; w899;'],
];

for (const [regExp, input] of CASES) {
  const match = regExp.exec(input);
  console.log(String(regExp).slice(0, 40), JSON.stringify(match && [match.index, ...match]));
}
