import { describe, expect, test } from 'vitest';
import { useBot } from '../support/bot.ts';

const world = useBot();

async function overwritesDuring(action) {
  const paths = [];
  const stop = world.discord.onRequest(({ method, path }) => method === 'PUT' && paths.push(path));
  await action();
  stop();
  return paths;
}

test('the invite link asks for the permissions that threads need, and no more', async () => {
  await expect.poll(() => world.bot.printed).toHaveLength(2);
  const link = new URL(world.bot.printed[1]);
  expect(link.searchParams.get('client_id')).toBe(world.discord.applicationId);
  // View Channel, Embed Links, Attach Files, Create Public Threads, Send Messages in Threads.
  expect(Number(link.searchParams.get('permissions'))).toBe(
    [10, 14, 15, 35, 38].reduce((sum, bit) => sum + 2 ** bit, 0),
  );
});

test('commands are overwritten only when they have changed', async () => {
  expect(await overwritesDuring(() => world.restart('SIGTERM'))).toEqual([]);

  const { apiUrl, applicationId, token } = world.discord;
  const changed = structuredClone(world.discord.commands());
  changed[0].options[0].description_localizations['pt-BR'] = 'De uma versão anterior';
  const headers = { authorization: `Bot ${token}`, 'content-type': 'application/json' };
  await fetch(`${apiUrl}/v10/applications/${applicationId}/commands`, {
    method: 'PUT',
    headers,
    body: JSON.stringify(changed),
  });
  expect(await overwritesDuring(() => world.restart('SIGTERM'))).toHaveLength(1);
});

test('DISCORD_GUILD_ID registers them in that server, once', async () => {
  const guild = world.discord.guilds.spare;
  const restart = () => world.restart('SIGTERM', { DISCORD_GUILD_ID: guild.id });
  expect(await overwritesDuring(restart)).toEqual([expect.stringContaining(`/guilds/${guild.id}/`)]);
  expect(await overwritesDuring(restart)).toEqual([]);
});

test('the bot starts although Discord fails to list its commands', async () => {
  world.discord.faults.failNext({ status: 503, times: 4, path: '/commands' });
  await world.restart('SIGTERM');
  expect((await world.newcomer().command('/help')).message.content).toContain('`/newton`');
  expect((await world.takeLog(5)).at(-1).msg).toContain('trying again');
});

describe('one plain sentence for', () => {
  test.each([
    ['a wrong token', () => ({ DISCORD_TOKEN: 'not.the.token' }), 'refused DISCORD_TOKEN', [0]],
    ['a server without the bot', () => ({ DISCORD_GUILD_ID: world.discord.guilds.foreign.id }), 'invite it', [50001]],
    ['a malformed id', () => ({ DISCORD_GUILD_ID: 'my server' }), 'DISCORD_GUILD_ID must be', []],
    ['an unknown database', () => ({ DATABASE_URL: 'mysql://user:secret@host' }), 'DATABASE_URL must be', []],
    [
      'a database that cannot be made',
      () => ({ DATABASE_URL: 'file:numtutor.db/a/b' }),
      'Could not open the database',
      [],
    ],
    ['a shard out of range', () => ({ SHARD_COUNT: '2', SHARD_IDS: '2' }), 'SHARD_IDS must be', []],
  ])('%s', async (_, settings, words, refusals) => {
    const bot = world.spawn(settings());
    expect(await bot.exited).toBe(1);
    expect(bot.errors).toEqual([expect.stringContaining(words)]);
    expect(bot.errors[0]).not.toMatch(/secret|not\.the\.token/);
    expect(world.takeRefusals()).toEqual(refusals);
  });
});

test('with no token, the playground starts on loopback', async () => {
  const playground = world.spawn({ DISCORD_TOKEN: '', PLAYGROUND_PORT: '0' });
  const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(await playground.started);
  expect(await (await fetch(url)).text()).toContain('numtutor');
  expect([await playground.stop(), playground.errors]).toEqual([0, []]);
});
