// TCP and Unix sockets, and the look-up of addresses.
const dns = require('node:dns');
const { once } = require('node:events');
const fs = require('node:fs');
const net = require('node:net');
const { text } = require('node:stream/consumers');

const host = '127.0.0.1';

async function main() {
  const echo = net.createServer((socket) => socket.on('error', () => {}).pipe(socket));
  await once(echo.listen(0, host), 'listening');
  const { port } = echo.address();

  const events = [];
  const client = net.connect(port, host);
  for (const name of ['connect', 'ready', 'finish', 'end', 'close'])
    client.on(name, () => events.push(name));
  console.log(client.readyState, client.pending, client.write('early '));
  client.setEncoding('utf8').on('data', (data) => events.push(data) && client.end());
  console.log(await once(client, 'close'), events, client.bytesRead, client.bytesWritten);

  const large = net.connect({
    port,
    host: 'named.invalid',
    lookup: (_name, _options, done) => done(null, [{ address: host, family: 4 }]),
  });
  large.end(Buffer.alloc(8 << 20, 'abc'));
  console.log(Buffer.concat(await large.toArray()).equals(Buffer.alloc(8 << 20, 'abc')));

  const idle = net.connect({ port, host, timeout: 1 });
  const [[accepted]] = await Promise.all([
    once(echo, 'connection'),
    once(idle, 'connect'),
    once(idle, 'timeout'),
  ]);
  console.log(idle.remoteAddress, idle.remoteFamily, idle.localPort === accepted.remotePort);
  idle.resetAndDestroy();
  console.log((await once(accepted, 'error'))[0].message);

  await once(echo.close(), 'close');
  const [refused] = await once(net.connect(port, host), 'error');
  console.log(refused.code, refused.errno, refused.syscall, refused.address, refused.port === port);

  const folder = fs.mkdtempSync(`${require('node:os').tmpdir()}/net-`);
  const path = `${folder}/socket`;
  const halves = net.createServer({ allowHalfOpen: true }, (socket) =>
    socket.resume().on('end', () => setImmediate(() => socket.end(`${socket.bytesRead} bytes`))),
  );
  await once(halves.listen(path), 'listening');
  console.log(halves.address() === path, await text(net.connect(path).end('four')));
  console.log((await once(net.createServer().listen(path), 'error'))[0].code);
  await once(halves.close(), 'close');
  console.log((await once(net.connect(path), 'error'))[0].code);
  fs.rmdirSync(folder);

  for (const action of [
    () => net.connect(65536),
    () => net.connect({}),
    () => dns.lookup(host, { family: 5 }, () => {}),
  ]) {
    try {
      action();
    } catch (error) {
      console.log(error.code);
    }
  }
  console.log(
    await dns.promises.lookup('localhost', 4),
    await dns.promises.lookup('::1', { all: true }),
  );
}
main();
