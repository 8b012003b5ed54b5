// Requests a second of a warm Express server, on Node and on each command given.
// Usage: node tests/bench/express.js [--warm=SECONDS] [--time=SECONDS] ./ellipsis native/target/ellipsis
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const net = require('node:net');

const CONNECTIONS = 16;
const REQUEST = 'GET /users/7?tab=posts HTTP/1.1\r\nHost: localhost\r\nAccept: */*\r\n\r\n';
const BODY = '{"id":"7","tab":"posts"}';

function serve() {
  const app = require('express')();
  app.get('/users/:id', ({ params, query }, response) =>
    response.json({ id: params.id, tab: query.tab }),
  );
  const server = app.listen(0, '127.0.0.1', () => console.log(server.address().port));
}

/** The client is a bare socket, so that it takes little of the machine. */
async function rate(port, seconds) {
  const end = performance.now() + seconds * 1000;
  let answers = 0;
  async function client() {
    const socket = net.connect(port, '127.0.0.1').setEncoding('latin1');
    let reply = '';
    socket.write(REQUEST);
    socket.on('data', (data) => {
      reply += data;
      if (!reply.endsWith(BODY)) return;
      reply = '';
      answers++;
      if (performance.now() < end) socket.write(REQUEST);
      else socket.end();
    });
    await once(socket, 'close');
  }
  await Promise.all(Array.from({ length: CONNECTIONS }, client));
  return answers / seconds;
}

async function compare(args) {
  const seconds = (name, usual) =>
    Number(args.find((arg) => arg.startsWith(`--${name}=`))?.split('=')[1] ?? usual);
  let base;
  for (const command of [process.execPath, ...args.filter((arg) => !arg.startsWith('--'))]) {
    const server = spawn(command, [__filename, 'serve'], { stdio: ['ignore', 'pipe', 'inherit'] });
    try {
      const port = Number.parseInt(await once(server.stdout, 'data'), 10);
      await rate(port, seconds('warm', 60));
      const measured = await rate(port, seconds('time', 10));
      base ??= measured;
      console.log(
        `${command}: ${Math.round(measured)} requests a second, ${(measured / base).toFixed(2)} of Node's`,
      );
    } finally {
      server.kill();
    }
  }
}

if (process.argv[2] === 'serve') serve();
else compare(process.argv.slice(2));
