// TLS: whom each side trusts, upgrades in place, and HTTPS.
const { once } = require('node:events');
const fs = require('node:fs');
const https = require('node:https');
const net = require('node:net');
const { text } = require('node:stream/consumers');
const tls = require('node:tls');

const read = (name) => fs.readFileSync(`${__dirname}/../../../fixtures/tls/${name}`);
const identity = (name) => ({ key: read(`${name}.key`), cert: read(`${name}.pem`) });
const ca = read('ca.pem');
const host = '127.0.0.1';

async function start(server) {
  await once(server.listen(0, host), 'listening');
  return server.unref().address().port;
}

async function main() {
  const own = {
    ...identity('server'),
    cert: `${read('server.pem')}${ca}`,
    ca,
    requestCert: true,
    rejectUnauthorized: false,
    ALPNProtocols: ['b', 'a'],
  };
  const port = await start(
    tls.createServer(own, (socket) => {
      socket.on('error', () => {});
      socket.end(
        `${socket.servername} ${socket.authorized} ${socket.getPeerCertificate()?.subject?.CN}`,
      );
    }),
  );
  for (const options of [
    { ca, ALPNProtocols: ['a', 'b'] },
    { ca, servername: 'a.tests.invalid', maxVersion: 'TLSv1.2', ...identity('client') },
    { ca, servername: 'a.b.tests.invalid' },
    {
      ca,
      checkServerIdentity: (name, { subject, subjectaltname }) =>
        new Error(`${name} ${subject.O} ${subjectaltname}`),
    },
    { ca: read('client.pem') },
    { ca: read('client.pem'), rejectUnauthorized: false },
  ]) {
    const socket = tls.connect({ host, port, ...options });
    try {
      await once(socket, 'secureConnect');
      console.log(socket.getProtocol(), socket.alpnProtocol, socket.authorized, await text(socket));
    } catch (error) {
      console.log(error.code ?? error.message);
    }
  }

  const upgrading = net.createServer((plain) =>
    plain.once('data', () => {
      plain.write('S');
      const secure = new tls.TLSSocket(plain, { isServer: true, ...identity('server') });
      secure.pipe(secure);
    }),
  );
  const plain = net.connect(await start(upgrading), host);
  plain.write('?');
  await once(plain, 'data');
  const secure = tls.connect({ socket: plain, host, ca }).end('x'.repeat(300_000));
  console.log((await text(secure)).length);

  const web = https.createServer(
    { ...identity('server'), ca, requestCert: true },
    (request, response) => response.end(`${request.socket.encrypted}`),
  );
  const url = `https://${host}:${await start(web)}`;
  for (const options of [identity('client'), identity('client'), {}]) {
    const request = https.get(url, { ca, ...options });
    await once(request, 'response').then(
      async ([response]) => console.log(request.reusedSocket, await text(response)),
      () => console.log('refused without a certificate'),
    );
    await new Promise(setImmediate);
  }
  web.close();
}
main();
