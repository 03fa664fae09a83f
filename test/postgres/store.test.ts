import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { Store } from '../../src/store/index.ts';
import { testStore } from '../store/contract.ts';
import { usePostgres } from './server.ts';

const { freshUrl } = usePostgres();

testStore(freshUrl);

test('a connection cut in the middle of a query fails that query alone', async () => {
  const url = new URL(await freshUrl());
  const port = Number(url.port);
  const relay = createServer((socket) => {
    const server = connect(port, '127.0.0.1');
    socket.on('data', (data) => (data.includes('cut here') ? socket.destroy() : server.write(data)));
    socket.on('close', () => server.destroy());
    server.pipe(socket);
  }).listen(0, '127.0.0.1');
  await once(relay, 'listening');
  url.port = relay.address().port;

  const store = await Store.open(url.href);
  await expect(sql`select 'cut here'`.execute(store.db)).rejects.toThrow('terminated');
  expect(await store.results.ofUser('u')).toEqual([]);
  await store.close();
  relay.close();
});
