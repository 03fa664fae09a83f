import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { WebSocket } from 'ws';
import { startPlayground } from '../../src/playground/playground.ts';

const pageFolder = mkdtempSync(join(tmpdir(), 'numtutor-page-'));
let playground;

beforeAll(async () => {
  for (const name of ['index.html', 'page.js', 'style.css', 'other.txt']) writeFileSync(join(pageFolder, name), name);
  playground = await startPlayground({ port: 0, pageFolder, examples: [] });
});
afterAll(async () => {
  await playground.close();
  rmSync(pageFolder, { recursive: true });
});

const dial = (url, headers = {}) => new WebSocket(url.replace('http', 'ws'), { headers });

it('serves the page’s three files on loopback, and nothing else', async () => {
  expect(new URL(playground.url).hostname).toBe('127.0.0.1');
  const page = await fetch(playground.url);
  expect(await page.text()).toBe('index.html');
  expect(page.headers.get('content-security-policy')).toContain("default-src 'self'");
  expect((await fetch(`${playground.url}/other.txt`)).status).toBe(404);
});

describe.each([
  ['the page', () => playground.url],
  ['the stand-in', () => playground.discord.apiUrl],
])('%s', (_, url) => {
  it.each([{ host: 'other.example' }, { origin: 'http://other.example' }, { origin: 'http://127.0.0.1:1' }])(
    'refuses %o over HTTP and WebSocket',
    async (headers) => {
      const [response] = await once(get(url(), { headers }), 'response');
      expect(response.resume().statusCode).toBe(403);
      await expect(once(dial(url(), headers), 'open')).rejects.toThrow('403');
    },
  );
});

it('hangs up on a page that sends nonsense', async () => {
  const socket = dial(playground.url, { origin: playground.url });
  await once(socket, 'open');
  socket.send('{"id":1,"request":{"type":"unknown"}}');
  expect((await once(socket, 'close'))[0]).toBe(1008);
});

it('rejects when its port is taken', async () => {
  const port = Number(new URL(playground.url).port);
  await expect(startPlayground({ port, pageFolder, examples: [] })).rejects.toMatchObject({ code: 'EADDRINUSE' });
});
