// Talks to the server that tests/with-postgres starts: in the clear, then upgraded to TLS.
const fs = require('node:fs');
const { Client, Pool } = require('pg');

const login = { host: '127.0.0.1', user: 'tester', password: 'tester', database: 'postgres' };
const ca = fs.readFileSync(`${__dirname}/../fixtures/tls/ca.pem`);

async function main() {
  const client = new Client(login);
  await client.connect();
  await client.query(
    'create temporary table notes (id serial primary key, text text, data jsonb, raw bytea)',
  );
  await client.query('insert into notes (text, data, raw) values ($1, $2, $3)', [
    'café',
    { a: [1] },
    Buffer.of(0, 255),
  ]);
  console.log((await client.query('select * from notes')).rows);
  await client
    .query('insert into notes (id) values (1)')
    .catch((error) => console.log(error.code, error.constraint));
  console.log((await client.query('select generate_series(1, 20000)')).rowCount);
  client.on('notification', ({ channel, payload }) => console.log(channel, payload));
  await client.query("listen news; notify news, 'hello'");
  await client.end();

  const pool = new Pool({ ...login, ssl: { ca, host: login.host }, max: 2 });
  const ask = (n) =>
    pool.query('select $1::int as n, ssl from pg_stat_ssl where pid = pg_backend_pid()', [n]);
  console.log((await Promise.all([1, 2, 3].map(ask))).map(({ rows }) => rows[0]));
  await pool.end();
  await new Client({ ...login, password: 'wrong' })
    .connect()
    .catch((error) => console.log(error.code));
}
main();
