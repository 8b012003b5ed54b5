// TLS: what the two ends agree on, certificates by name, and resumed sessions.
const { once } = require('node:events');
const fs = require('node:fs');
const { BlockList, SocketAddress } = require('node:net');
const { text } = require('node:stream/consumers');
const tls = require('node:tls');

const read = (name) => fs.readFileSync(`${__dirname}/../../../fixtures/tls/${name}`);
const host = '127.0.0.1';

const list = new BlockList();
list.addSubnet('10.1.0.0', 16);
list.addRange('::5', '::9', 'ipv6');
console.log(
  list.rules,
  list.check('10.1.2.3'),
  list.check('::ffff:10.1.0.1', 'ipv6'),
  list.check('::a', 'ipv6'),
);
console.log(new SocketAddress({ address: '0:0::1', family: 'ipv6', port: 8 }).toJSON());

async function main() {
  const other = tls.createSecureContext({ key: read('client.key'), cert: read('client.pem') });
  const server = tls.createServer(
    {
      pfx: read('server.pfx'),
      passphrase: 'secret',
      ciphers: 'ECDHE+AESGCM:!AES256',
      SNICallback: (name, done) => setImmediate(done, null, name === 'other' ? other : undefined),
      ALPNCallback: ({ protocols }) => protocols.at(-1),
    },
    (socket) => socket.on('error', () => {}).end(`${socket.servername}`),
  );
  await once(server.listen(0, host), 'listening');
  const usual = { host, port: server.address().port, ca: read('ca.pem'), maxVersion: 'TLSv1.2' };
  let session;
  for (const options of [
    () => ({ servername: 'other', ciphers: 'aRSA', rejectUnauthorized: false }),
    () => ({ ALPNProtocols: ['a', 'b'] }),
    () => ({ session }),
    () => ({ ciphers: 'ECDHE-ECDSA-AES256-GCM-SHA384' }),
  ]) {
    const socket = tls.connect({ ...usual, ...options() });
    socket.on('session', (given) => {
      session = given;
    });
    try {
      await once(socket, 'secureConnect');
      console.log(
        socket.getCipher().name,
        socket.alpnProtocol,
        socket.isSessionReused(),
        await text(socket),
      );
    } catch (error) {
      console.log(error.code);
    }
  }
  server.close();
  for (const options of [
    { ciphers: 'none' },
    { pfx: read('server.pfx') },
    { minVersion: 'TLSv9' },
  ]) {
    try {
      tls.createSecureContext(options);
    } catch (error) {
      console.log(error.code ?? error.message);
    }
  }
}
main();
