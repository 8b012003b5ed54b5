// npm packs a package, installs it with no registry, lists it and runs a script.
const { run } = require('./scratch')({
  'package.json': '{ "name": "app", "version": "1.0.0", "scripts": { "greet": "echo hello" } }',
  'part/package.json': '{ "name": "part", "version": "2.0.0" }',
});
const offline = ['--offline', '--no-audit', '--no-fund', '--no-update-notifier', '--no-unicode'];
for (const words of ['pack ./part --silent', 'install ./part-2.0.0.tgz', 'ls', 'run greet']) {
  const { status, output } = run('npm/bin/npm-cli.js', ...words.split(' '), ...offline);
  console.log(status, output.replace(/ in \d+m?s/, ''));
}
