// A server on loopback, with Node's client and fetch as its users.
const http = require('node:http');
const { once } = require('node:events');

const routes = {
  async '/echo'(request, response) {
    const body = Buffer.concat(await request.toArray());
    response.writeHead(201, { 'Set-Cookie': ['a=1', 'b=2'], 'X-Seen': request.headers['x-sent'] });
    response.end(`${request.method} ${request.url} ${body.length} ${request.socket.remoteAddress}`);
  },
  '/pieces'(_request, response) {
    response.write('é');
    setImmediate(() => response.end(Buffer.from('!')));
  },
  '/empty'(_request, response) {
    response.statusCode = 204;
    response.end('dropped');
  },
  '/refusals'(_request, response) {
    const actions = [
      () => response.setHeader('a', 'b\r\nc: d'),
      () => response.setHeader('a b', 'c'),
      () => response.writeHead(200, 'a\nb'),
      () => response.writeHead(200, 'OK').setHeader('a', 'b'),
    ];
    const codes = actions.map((action) => {
      try {
        return action();
      } catch (error) {
        return error.code;
      }
    });
    response.end(codes.join());
  },
  '/cut'(_request, response) {
    response.writeHead(200, { 'Content-Length': 100 }).write('part');
    server.once('cut', () => response.destroy());
  },
  '/never'(_request, response) {
    response.on('close', () => server.emit('abandoned', response.writableEnded));
    server.emit('waiting');
  },
};
const server = http.createServer((request, response) =>
  routes[request.url.split('?')[0]](request, response),
);

async function main() {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { address, family, port } = server.address();
  const origin = `http://${address}:${port}`;
  console.log(family, server.listening);

  const post = http.request({
    host: address,
    port,
    path: '/echo?x',
    method: 'post',
    headers: { 'X-Sent': 'yes' },
  });
  post.write('a'.repeat(300_000));
  const [echo] = await once(post.end('b'), 'response');
  console.log(
    echo.statusCode,
    echo.statusMessage,
    echo.headers['set-cookie'],
    echo.headers['x-seen'],
  );
  console.log((await echo.setEncoding('utf8').toArray()).join(''), echo.complete);

  for (const [path, method] of [['/pieces'], ['/pieces', 'HEAD'], ['/empty'], ['/refusals']]) {
    const response = await fetch(origin + path, { method });
    console.log(response.status, response.headers.get('transfer-encoding'), await response.text());
  }

  const [cut] = await once(http.get(`${origin}/cut`), 'response');
  server.emit('cut');
  await cut.toArray().catch((error) => console.log(error.code, error.message, cut.complete));

  const waiting = http.get(`${origin}/never`);
  await once(server, 'waiting');
  await once(waiting.setTimeout(1), 'timeout');
  const [[error], [ended]] = await Promise.all([
    once(waiting.destroy(), 'error'),
    once(server, 'abandoned'),
  ]);
  console.log(error.code, error.message, ended);

  const [taken] = await once(http.createServer().listen(port, address), 'error');
  console.log(taken.code, taken.syscall);
  await once(server.close(), 'close');
  console.log(server.listening, server.address());
}
main();
