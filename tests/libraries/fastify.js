// An application with schemas, hooks and a stream: first injected into, then listening.
const { Readable } = require('node:stream');
const app = require('fastify')();

const body = { type: 'object', required: ['name'], properties: { name: { type: 'string' } } };
app.addHook('onSend', async (_request, reply) => void reply.header('x-hook', 'ran'));
app.post('/users', { schema: { body, response: { 200: body } } }, async (request) => ({
  ...request.body,
  secret: 1,
}));
app.get('/stream', (_request, reply) => reply.type('text/plain').send(Readable.from(['a', 'b'])));

const json = { method: 'POST', headers: { 'content-type': 'application/json' } };
const requests = [
  { url: '/users', ...json, body: '{"name":"Zoë"}' },
  { url: '/users', ...json, body: '{}' },
  { url: '/stream' },
  { url: '/nowhere' },
];

async function main() {
  for (const request of requests) {
    const { statusCode, headers, payload } = await app.inject(request);
    console.log(statusCode, headers['x-hook'], headers['content-length'], payload);
  }
  const origin = await app.listen({ port: 0, host: '127.0.0.1' });
  for (const request of requests) {
    const response = await fetch(origin + request.url, request);
    console.log(response.status, response.headers.get('x-hook'), await response.text());
  }
  await app.close();
  console.log('closed');
}
main();
