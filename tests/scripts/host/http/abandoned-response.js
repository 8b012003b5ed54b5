// A reader that gives up on a response closes its connection, and the request gets no error.
const { once } = require('node:events');
const http = require('node:http');
const { Writable } = require('node:stream');
const { pipeline } = require('node:stream/promises');

async function main() {
  const server = http.createServer((_request, response) => response.write('more to come'));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const get = () =>
    new Promise((resolve) => http.get(`http://127.0.0.1:${server.address().port}`, resolve));
  const full = new Writable({ write: (_chunk, _encoding, done) => done(new Error('full')) });
  await pipeline(await get(), full).catch((error) => console.log(error.message));
  for await (const chunk of await get()) {
    console.log(`${chunk}`);
    break;
  }
  server.close(() => console.log('closed'));
}
main();
