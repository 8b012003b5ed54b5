// The bytes that the clients and the server send, and what they make of a peer's. A bar ends a line.
const { AsyncLocalStorage } = require('node:async_hooks');
const { once } = require('node:events');
const http = require('node:http');
const net = require('node:net');
const { buffer, text } = require('node:stream/consumers');
const { gzipSync } = require('node:zlib');

const host = '127.0.0.1';
const bytesOf = (lines) => Buffer.from(lines.replaceAll('|', '\r\n'), 'latin1');
const linesOf = (bytes) =>
  bytes
    .toString('latin1')
    .replaceAll('\r\n', '|')
    .replace(/Date: [^|]*/g, 'Date');

async function start(server) {
  await once(server.listen(0, host), 'listening');
  return server.address().port;
}

async function clients() {
  let reply;
  let seen;
  const server = net.createServer((socket) =>
    socket
      .on('error', () => {})
      .once('data', (data) => seen.push(linesOf(data)) && socket.end(reply)),
  );
  const port = await start(server);
  async function show(answer, send) {
    [reply, seen] = [
      Buffer.concat([answer].flat().map((part) => (part.trim ? bytesOf(part) : part))),
      [],
    ];
    console.log(
      await send().catch((error) => `failed: ${error.code ?? error.message}`),
      seen.length,
    );
  }
  const request = (options) => async () => {
    const [response] = await once(
      http.request({ host, port, agent: false, ...options }).end(),
      'response',
    );
    return [
      response.statusCode,
      response.statusMessage,
      await text(response),
      response.rawHeaders,
      response.trailers,
    ]
      .map((part) => JSON.stringify(part))
      .join(' ');
  };
  const fetched = (path, init) => async () => {
    const response = await fetch(`http://${host}:${port}${path}`, init);
    return `${response.status} ${response.statusText} ${await response.text()}`;
  };
  await show(
    'HTTP/1.1 200 Fine|X: caf\xe9||to the end',
    request({ method: 'DELETE', path: '/a/../b?y={a}', headers: { Host: 'h', X: 'café' } }),
  );
  console.log(seen[0]);
  await show('HTTP/1.1 200 Fine||', fetched('/?p=100%', { headers: { x: 'café' } }));
  console.log(seen[0].split('|').filter((line) => /^(GET|x:|content-length)/i.test(line)));
  for (const answer of [
    '',
    'HTTP/1.1 103 Early||HTTP/1.1 200 OK|Connection: close|Transfer-Encoding: chunked||1;x=y|a|0|T: 1||',
    'HTTP/1.1 200 OK|Content-Length: 1|Transfer-Encoding: chunked||1|a|0||',
    'SSH-2.0',
  ]) {
    await show(answer, request());
    await show(answer, fetched('/'));
  }
  await show('HTTP/1.1 204 None|Connection: close|Content-Length: 5||', request());
  const member = gzipSync('part');
  await show(
    [
      `HTTP/1.1 200 OK|Content-Encoding: gzip|Transfer-Encoding: chunked||${member.length.toString(16)}|`,
      member,
      '|',
    ],
    fetched('/'),
  );
  server.close();
}

async function servers() {
  const server = http.createServer(async (request, response) => {
    const body = await text(request).catch(() => undefined);
    if (body === undefined) return;
    if (request.url !== '/trailers') response.removeHeader('date');
    else response.write('>');
    response.addTrailers(request.trailers);
    response.end(`${request.url}=${body}`);
    if (request.url === '/half') response.on('error', ({ code }) => console.log(code)).end('late');
  });
  server.on('upgrade', (request, socket, head) => socket.end(`${request.headers.upgrade} ${head}`));
  const port = await start(server);
  const talk = async (lines) =>
    console.log(linesOf(await buffer(net.connect(port, host).end(bytesOf(lines)))));
  await talk('GET /half HTTP/1.1|Host: h||');
  await talk('GET /1 HTTP/1.1|Host: h||GET /2 HTTP/1.0||');
  await talk(
    'POST /trailers HTTP/1.1|Host: h|Expect: 100-continue|Transfer-Encoding: chunked||1|a|0|t: 1||',
  );
  await talk('GET / HTTP/1.1|Host: h|Connection: upgrade|Upgrade: other||rest');
  await talk('GET / HTTP/1.1||');
  await talk('GET / HTTP/1.1|Host: h|Expect: more||');
  await talk(`GET / HTTP/1.1|X: ${'x'.repeat(17_000)}||`);
  server.on('clientError', (error, socket) => socket.end(error.code));
  for (const fields of [
    'Content-Length: 1|Content-Length: 1',
    'Content-Length: +1',
    'A : b',
    'A: b| c',
    'Transfer-Encoding: chunked||x',
  ])
    await talk(`POST / HTTP/1.1|Host: h|${fields}||`);
  server.close();

  const impatient = http.createServer({ requestTimeout: 20, connectionsCheckingInterval: 10 });
  const stalled = net.connect(await start(impatient), host);
  stalled.write(bytesOf('POST / HTTP/1.1|Host: h|Content-Length: 9||a'));
  console.log(linesOf(await buffer(stalled)));
  impatient.close();
}

async function agents() {
  let connections = 0;
  const server = http.createServer((request, response) => request.pipe(response));
  server.on('connection', () => connections++);
  server.on(
    'checkContinue',
    (request, response) => response.writeContinue() ?? request.pipe(response),
  );
  server.on('connect', (request, socket) => socket.end(`HTTP/1.1 200 OK\r\n\r\nto ${request.url}`));
  const port = await start(server);
  const agent = new http.Agent({ keepAlive: true, maxSockets: 1 });
  const post = (options) => http.request({ host, port, method: 'POST', agent, ...options });
  const answer = async (request) => text((await once(request, 'response'))[0]);
  console.log(
    await Promise.all(['a', 'b', 'c'].map((body) => answer(post().end(body)))),
    connections,
  );

  const storage = new AsyncLocalStorage();
  const storeSeen = () =>
    new Promise((resolve) =>
      post()
        .on('response', (response) => response.resume() && resolve(storage.getStore()))
        .end(),
    );
  console.log(await Promise.all([1, 2].map((store) => storage.run(store, storeSeen))));

  const streamed = post();
  streamed.flushHeaders();
  streamed.write('ping');
  const [echo] = await once(streamed, 'response');
  console.log(`${await once(echo, 'data')}`);
  await once(streamed.end(), 'close');

  const polite = post({
    headers: { Expect: '100-continue' },
    agent: undefined,
    createConnection: () => net.connect(port, host),
  });
  console.log(await answer(polite.on('continue', () => polite.end('welcome'))), connections);
  const [, tunnel, head] = await once(
    post({ method: 'CONNECT', path: 'far.invalid:1' }).end(),
    'connect',
  );
  console.log(head + (await text(tunnel)));
  server.close();
}

clients().then(servers).then(agents);
