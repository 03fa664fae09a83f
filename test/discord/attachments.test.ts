import { once } from 'node:events';
import { createServer } from 'node:http';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, onTestFinished, test } from 'vitest';
import { attachmentOrigins, download } from '../../src/discord/attachments.ts';
import { createLog } from '../../src/discord/log.ts';

const log = createLog('silent', []);

async function serve(respond) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    respond(response);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return { origin: `http://127.0.0.1:${server.address().port}`, requests };
}

test('only Discord’s own hosts and a configured stand-in are allowed', () => {
  const discord = ['https://cdn.discordapp.com', 'https://media.discordapp.net'];
  expect(attachmentOrigins(undefined)).toEqual(discord);
  expect(attachmentOrigins('http://127.0.0.1:9/api')).toEqual([...discord, 'http://127.0.0.1:9']);
});

test('no other origin is contacted, directly or through a redirect', async () => {
  const other = await serve((response) => response.end('1,2'));
  const allowed = await serve((response) => response.writeHead(302, { location: other.origin }).end());
  const disguised = other.origin.replace('//', `//${new URL(allowed.origin).host}@`);
  for (const url of [other.origin, disguised, allowed.origin]) {
    await expect(download({ url, size: 3 }, [allowed.origin], log)).rejects.toMatchObject({ option: 'file' });
  }
  expect([allowed.requests.length, other.requests.length]).toEqual([1, 0]);
  expect(String(await download({ url: other.origin, size: 3 }, [other.origin], log))).toBe('1,2');
});

test('a stalled download is given up even if garbage is collected meanwhile', async () => {
  setFlagsFromString('--expose-gc');
  const collecting = setInterval(runInNewContext('gc'), 500);
  onTestFinished(() => clearInterval(collecting));
  const { origin } = await serve((response) => response.writeHead(200).write('1,2'));
  await expect(download({ url: origin, size: 9 }, [origin], log)).rejects.toMatchObject({ option: 'file' });
});
