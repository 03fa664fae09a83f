import { expect, test } from 'vitest';
import { createLog } from '../../src/discord/log.ts';

test('a line holds neither the token nor a failed request’s address or body', () => {
  const lines = [];
  const log = createLog('info', ['hunter2'], { write: (line) => lines.push(line) });
  const err = Object.assign(new Error('Bot hunter2 failed'), { code: 1, url: '/webhooks/1/abc', requestBody: 'x^2' });
  log.error({ err }, 'Failed');
  expect(lines.join()).not.toMatch(/hunter2|abc|x\^2/);
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([
    { level: 'error', err: { message: 'Bot [secret] failed', code: 1 } },
  ]);
});
