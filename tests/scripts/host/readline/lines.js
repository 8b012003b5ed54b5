const readline = require('node:readline');
const { PassThrough, Readable } = require('node:stream');

(async () => {
  const input = Readable.from(['one\r', '\ntw', 'o\n\nlast']);
  for await (const line of readline.createInterface({ input, crlfDelay: Infinity }))
    console.log([line]);

  const typed = new PassThrough();
  const dialogue = readline.promises.createInterface({ input: typed, output: process.stdout });
  dialogue
    .on('line', (line) => console.log('unasked', line))
    .on('close', () => console.log('closed'));
  typed.write('Ada\nmore\n');
  console.log(await dialogue.question('Name? '), dialogue.getPrompt());
  dialogue.close();

  const screen = { write: (codes) => console.log(JSON.stringify(codes)) };
  readline.cursorTo(screen, 1, 2);
  readline.moveCursor(screen, -1, 3);
  readline.clearLine(screen, 0);
})();
