// A loopback server for the HTTP clients.
const http = require('node:http');
const { text } = require('node:stream/consumers');
const { gzipSync } = require('node:zlib');

async function respond(request, response) {
  const { method, url, headers } = request;
  const body = await text(request);
  const json = { 'content-type': 'application/json' };
  if (url === '/silent') return;
  if (url === '/missing') response.writeHead(404, json).end('{"error":"no such page"}');
  else if (url === '/moved') response.writeHead(302, { location: '/echo?moved' }).end();
  else if (url === '/gzip')
    response.writeHead(200, { ...json, 'content-encoding': 'gzip' }).end(gzipSync('["café"]'));
  else {
    const echo = { method, url, type: headers['content-type'], test: headers['x-test'], body };
    response.writeHead(200, json).end(JSON.stringify(echo));
  }
}

module.exports = async function withServer(use) {
  const server = http.createServer(respond);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  try {
    await use(`http://127.0.0.1:${server.address().port}`);
  } finally {
    server.close();
    server.closeAllConnections();
  }
};
