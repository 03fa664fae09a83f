import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Database from 'libsql';
import { afterAll, expect, test } from 'vitest';
import { Store } from '../../src/store/index.ts';
import { testStore } from './contract.ts';

const folder = mkdtempSync(join(tmpdir(), 'numtutor-'));
const freshPath = () => join(folder, 'new folder', `${randomUUID()}.db`);
afterAll(() => rmSync(folder, { recursive: true }));

testStore(() => `file:${freshPath()}`);

test('a write waits for a brief lock, without blocking the process that would release it', async () => {
  const path = freshPath();
  const store = await Store.open(`file:${path}`);
  const rival = new Database(path);
  rival.exec('begin immediate');
  setTimeout(() => rival.exec('commit'), 50);
  await store.settings.change({ scope: 'user', id: 'u' }, { decimals: 2 });
  expect(rival.prepare('select value from settings').all()).toEqual([{ value: '2' }]);
  rival.close();
  await store.close();
});

test('a first start that was cut short is completed by the next', async () => {
  const path = freshPath();
  await (await Store.open(`file:${path}`)).close();
  const file = new Database(path);
  file.exec('drop table results; delete from kysely_migration');
  file.close();
  const store = await Store.open(`file:${path}`);
  expect(await store.results.ofUser('u')).toEqual([]);
  await store.close();
});
