// Prettier's command checks and rewrites a folder.
const fs = require('node:fs');

const { folder, run } = require('./scratch')({
  '.prettierrc': '{ "singleQuote": true }\n',
  'a.js': 'const  greet=(name)=>{return "hello "+name}',
  'b.css': 'a{color:red;margin:0 auto}',
});
console.log(run('prettier/bin/prettier.cjs', '--check', '.'));
console.log(run('prettier/bin/prettier.cjs', '--write', '--log-level=warn', '.'));
for (const name of ['a.js', 'b.css']) console.log(fs.readFileSync(`${folder}/${name}`, 'utf8'));
