import { expect, test } from 'vitest';
import { RateLimit } from '../../src/discord/rate-limit.ts';

test('a user past the limit waits for the end of the minute, alone', () => {
  const limit = new RateLimit(2);
  expect([0, 1000, 20_000].map((now) => limit.take('a', now))).toEqual([0, 0, 40]);
  expect(limit.take('b', 20_000)).toBe(0);
  expect(limit.take('a', 60_000)).toBe(0);
});
