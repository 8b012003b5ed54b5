const { Console } = require('node:console');
const { Writable } = require('node:stream');
const tty = require('node:tty');

const lines = [];
const sink = new Writable({ write: (chunk, _encoding, done) => done(void lines.push(`${chunk}`)) });
const own = new Console({ stdout: sink, groupIndentation: 4, inspectOptions: { depth: 0 } });
own.group('group');
own.error({ a: { b: 1 } });
own.count();
console.count();
new console.Console({ stdout: sink, colorMode: true }).log(1);
console.log(lines, own instanceof Console, require('node:console') === console);

const { write } = process.stdout;
process.stdout.write = (text) => write.call(process.stdout, text.toUpperCase());
console.log('through the patch');
process.stdout.write = write;
process.stdout.write('6865780a', 'hex', () => console.log('written'));
process.stdout.write(Buffer.from('bytes\n'));
console.log(
  process.stdout.fd,
  process.stdout.isTTY,
  tty.isatty(1),
  process.stdout instanceof Writable,
);
console.dir({ b: 1, a: 2 }, { sorted: true, compact: false });
console.timeStamp('unseen');
console.log(Object.keys(console).includes('Console'));
console.Console = 'replaced';
console.log(console.Console);
