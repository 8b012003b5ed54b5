// A WebSocket server and its client, over TLS and with compression.
const { once } = require('node:events');
const fs = require('node:fs');
const https = require('node:https');
const { WebSocket, WebSocketServer } = require('ws');

const read = (name) => fs.readFileSync(`${__dirname}/../fixtures/tls/${name}`);

async function main() {
  const server = https.createServer({ key: read('server.key'), cert: read('server.pem') });
  const sockets = new WebSocketServer({ server, path: '/chat', perMessageDeflate: true });
  sockets.on('connection', (socket) =>
    socket.on('message', (data, binary) => socket.send(data, { binary })),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `wss://127.0.0.1:${server.address().port}`;
  const client = new WebSocket(`${origin}/chat`, ['echo'], { ca: read('ca.pem') });
  await once(client, 'open');
  console.log(client.protocol, client.extensions);
  for (const message of ['café', Buffer.alloc(200_000, 'ab')]) {
    client.send(message);
    const [data, binary] = await once(client, 'message');
    console.log(data.length, binary, data.equals(Buffer.from(message)));
  }
  client.ping('there?');
  console.log(`${await once(client, 'pong')}`);
  client.close(4000, 'done');
  console.log(`${await once(client, 'close')}`);
  const [error] = await once(new WebSocket(`${origin}/other`, { ca: read('ca.pem') }), 'error');
  console.log(error.message);
  server.close();
}
main();
