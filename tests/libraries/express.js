// An application with routes, body parsers, files and an error handler.
const { once } = require('node:events');
const express = require('express');

const app = express();
app.use(express.json({ limit: 100 }), express.urlencoded({ extended: true }));
app.use('/files', express.static(`${__dirname}/../fixtures/tls`, { etag: false }));
app.get('/users/:id', (request, response) =>
  response.cookie('seen', 1).json({ ...request.params, ...request.query, ip: request.ip }),
);
app.post('/echo', (request, response) => response.status(201).send(request.body));
app.get('/old', (_request, response) => response.redirect('/users/2'));
app.use((error, _request, response, _next) => response.status(error.status).send(error.type));

async function main() {
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  const json = (body) => ({
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body,
  });
  for (const [path, init] of [
    ['/users/1?tab=posts'],
    ['/old'],
    ['/echo', json('{"name":"café"}')],
    ['/echo', json('{')],
    ['/echo', json(JSON.stringify(['x'.repeat(200)]))],
    ['/echo', { method: 'POST', body: new URLSearchParams('a[b]=1') }],
    ['/files/ca.pem', { headers: { range: 'bytes=5-21' } }],
    ['/nowhere', { method: 'HEAD' }],
  ]) {
    const response = await fetch(`http://127.0.0.1:${server.address().port}${path}`, init);
    const headers = ['content-type', 'etag', 'set-cookie'].map((name) =>
      response.headers.get(name),
    );
    console.log(response.status, ...headers, await response.text());
  }
  server.close();
}
main();
