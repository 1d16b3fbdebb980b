// Drives node-postgres against the database of schema.sql. Arguments: the port and the database.
const assert = require('node:assert/strict');
const { Client } = require('pg');

async function main() {
  const client = new Client({ host: '127.0.0.1', port: Number(process.argv[2]), user: 'postgres', database: process.argv[3] });
  await client.connect();
  const values = [7, 'naïve', Buffer.from([0, 255]), new Date('2024-01-02T03:04:05.678Z'), { a: [1] }, ['x', null]];
  const text = 'SELECT $1::int, $2::text, $3::bytea, $4::timestamptz, $5::jsonb, $6::text[]';
  assert.deepEqual((await client.query({ name: 'echo', text, values, rowMode: 'array' })).rows, [values]);
  const binary = await client.query({ text: 'SELECT id, length(name) > $1 AS long FROM customer ORDER BY id', values: [5], binary: true });
  assert.deepEqual(binary.rows, [{ id: 1, long: false }, { id: 2, long: true }]);
  const columns = await client.query('SELECT column_name FROM information_schema.columns WHERE table_name = $1 ORDER BY ordinal_position', ['booking']);
  assert.deepEqual(columns.rows.map((row) => row.column_name), ['room', 'during']);
  await assert.rejects(client.query('INSERT INTO event VALUES ($1, $2, $3)', ['2024-01-01', 'login', 99]), { code: '23503' });
  await client.end();
  console.log('ok');
}

main().catch((error) => {
  console.error(error);
  process.exit(1);
});
