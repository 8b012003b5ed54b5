// Fills a corpus from the script tests. Usage: node seed.js TARGET FOLDER
const fs = require('node:fs');
const path = require('node:path');

const [target, corpus] = process.argv.slice(2);
const scripts = path.join(__dirname, '../scripts');
const AREAS = {
  javascript: /./,
  typescript: /^typescript/,
  json: /^json/,
  url: /url/,
  date: /^date/,
  http: /wire/,
  numbers: /^(number|bigint)/,
};
const PARAGRAPH = /^\S.*(?:\n.+){0,12}/gm;
const LITERAL = /(?<=(['"`])).+?(?=\1)|\d[\w.+-]*/g;

const seeds = new Set();
for (const name of fs.readdirSync(scripts, { recursive: true })) {
  if (!/\.(m?js|[cm]?ts|[jt]sx|out)$/.test(name) || !AREAS[target].test(name)) continue;
  const text = fs.readFileSync(path.join(scripts, name), 'utf8');
  const isOutput = name.endsWith('.out');
  const isCode = target.endsWith('script');
  if (isCode && isOutput) continue;
  const pattern = isCode ? PARAGRAPH : isOutput ? /.+/g : LITERAL;
  for (const seed of text.match(pattern) ?? [])
    seeds.add(target === 'http' ? seed.replaceAll('|', '\r\n') : seed);
}
for (const [index, seed] of [...seeds].entries()) {
  fs.writeFileSync(path.join(corpus, `seed-${index}`), seed);
}
