const readline = require('node:readline');
const { PassThrough } = require('node:stream');

process.env.TERM = 'xterm';
const input = new PassThrough();
let screen = '';
const output = { columns: 20, write: (text) => (screen += text), on() {}, removeListener() {} };
const words = ['apple', 'apply', '', 'apricot'];
const completer = (line) => [words.filter((word) => !word || word.startsWith(line)), line];
const editor = readline.createInterface({ input, output, completer, terminal: true });
editor.on('line', (line) => console.log('line', line));
editor.on('SIGINT', () => console.log('interrupted'));
editor.on('close', () => console.log('closed', editor.history));
editor.prompt();

for (const keys of [
  'one two.three',
  '\x1b[D\x1b[D\x7f',
  '\x1bb\x1bb\x0b',
  '\x01\x19',
  '\x1b[1;5C\x1b[3~\x17',
  '\x05 a line that w',
  'r',
  'aps 界界界界界界',
  '\x1b[H\x1bd',
  '\r\n',
  'second\r',
  '\x1b[A\x1b[A',
  '\x1b[B\x1b[B',
  's\x1b[A',
  '\x15\x1f',
  '\x05\x15a\t',
  '\t',
  'pl\t',
  '\x03\x0c\x15\x04',
]) {
  screen = '';
  input.write(keys);
  console.log(JSON.stringify([editor.line, editor.cursor, editor.getCursorPos(), screen]));
}

const keyboard = new PassThrough();
readline.emitKeypressEvents(keyboard);
keyboard.on('keypress', (text, key) => console.log(JSON.stringify([text, key])));
keyboard.write('A\x1b[15;2~\x1bOH\x1b😀\x1b[Z');
