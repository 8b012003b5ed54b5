// fetch sends each part of a streamed body before it asks for the last.
const { once } = require('node:events');
const http = require('node:http');

async function main() {
  const server = http.createServer(async (request, response) => {
    if (request.url !== '/')
      return response.writeHead(+request.url.slice(1), { location: '/' }).end();
    let text = '';
    request.on('data', (chunk) => {
      text += chunk;
      server.emit('part');
    });
    const { 'transfer-encoding': coding, 'content-length': length } = request.headers;
    request.on('end', () => response.end(`${request.method} ${coding} ${length} ${text}`));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  async function* inStep() {
    const arrived = once(server, 'part');
    yield Buffer.from('one');
    await arrived;
    yield Buffer.from('two');
  }
  async function* failing() {
    yield Buffer.from('one');
    throw new Error('no more');
  }
  for (const [path, body, headers] of [
    ['', inStep()],
    ['', inStep(), { 'content-length': '6' }],
    ['', inStep(), { 'content-length': '7' }],
    ['', failing()],
    ['307', new Blob(['one']).stream()],
    ['303', new Blob(['one']).stream()],
  ]) {
    const url = `http://127.0.0.1:${server.address().port}/${path}`;
    console.log(
      await fetch(url, { method: 'POST', body, headers, duplex: 'half' }).then(
        (response) => response.text(),
        (error) => `${error.message} ${error.cause.code}`,
      ),
    );
  }
  server.close();
  server.closeAllConnections();
}
main();
