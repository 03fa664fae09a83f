import { on, once } from 'node:events';
import { GatewayIntentBits } from 'discord.js';
import { expect, it, onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { startLocalDiscord } from '../../src/playground/local-discord.ts';
import { COMMANDS, connect } from './support.ts';

async function start(settings = {}) {
  const discord = await startLocalDiscord({ deadlineMs: 30_000, ...settings });
  onTestFinished(() => discord.close());
  return discord;
}

async function startBot(discord, name, options = {}) {
  const client = await connect(discord, options);
  onTestFinished(() => client.destroy());
  await client.application.commands.set(COMMANDS);
  if (name) client.on('interactionCreate', (i) => i.isCommand() && i.reply(name));
  return client;
}

async function dial(discord) {
  const socket = new WebSocket(`${new URL(discord.apiUrl).origin.replace('http', 'ws')}?v=10`);
  const packets = on(socket, 'message');
  const next = async () => JSON.parse((await packets.next()).value[0]);
  expect(await next()).toMatchObject({ op: 10, d: { heartbeat_interval: 41_250 } });
  return { socket, next, send: (op, d) => socket.send(JSON.stringify({ op, d })) };
}

it('routes guilds to their shards and DMs to shard 0', async () => {
  const discord = await start();
  await startBot(discord, 'shard 0', { shards: [0], shardCount: 2 });
  expect(discord.isReady()).toBe(false);
  await startBot(discord, 'shard 1', { shards: [1], shardCount: 2 });
  await discord.ready();
  const places = [discord.channels.general, discord.channels.spare, discord.dm(discord.users.student)];
  const outcomes = await Promise.all(places.map((channel) => discord.actor({ channel }).command('/solve f:x')));
  expect(outcomes.map(({ message }) => message.content)).toEqual(['shard 0', 'shard 1', 'shard 0']);
  expect(discord.refusals).toEqual([]);
});

it('replays what was missed when the bot resumes', async () => {
  const discord = await start();
  const client = await startBot(discord, 'back');
  const resumed = once(client, 'shardResume');
  discord.faults.dropGateway();
  expect((await discord.actor().command('/solve f:x')).message.content).toBe('back');
  await resumed;
  expect(discord.refusals).toEqual([]);
});

it('gives up on an interaction at the deadline', async () => {
  const discord = await start({ deadlineMs: 20 });
  const received = once(await startBot(discord, undefined), 'interactionCreate');
  await expect(discord.actor().command('/solve f:x').acknowledged).rejects.toThrow('The application did not respond');
  await expect((await received)[0].reply('late')).rejects.toMatchObject({ code: 10062, status: 404 });
});

it('turns discord.js away for a privileged intent', async () => {
  const discord = await start();
  await expect(connect(discord, { intents: [GatewayIntentBits.MessageContent] })).rejects.toThrow(
    /disallowed intents/i,
  );
  expect(discord.refusals).toMatchObject([{ method: 'GATEWAY', code: 4014 }]);
});

it('acknowledges heartbeats, and invalidates a session that was dropped for good', async () => {
  const discord = await start();
  const first = await dial(discord);
  first.send(2, { token: discord.token, intents: 0 });
  const { session_id } = (await first.next()).d;
  discord.faults.dropGateway({ resumable: false });
  const { send, next } = await dial(discord);
  send(1, null);
  expect((await next()).op).toBe(11);
  send(6, { token: discord.token, session_id, seq: 1 });
  expect(await next()).toMatchObject({ op: 9, d: false });
});

it.each([
  [4001, [[99, {}]]],
  [4002, [[2, { padding: 'x'.repeat(4096) }]]],
  [4003, [[3, {}]]],
  [4004, [[2, { token: 'wrong' }]]],
  [4005, Array(2).fill([2, {}])],
  [4008, Array(121).fill([1, {}])],
  [4010, [[2, { shard: [2, 2] }]]],
  [4013, [[2, { intents: 2 ** 30 }]]],
])('closes with %i', async (code, packets) => {
  const discord = await start();
  const { socket, send } = await dial(discord);
  for (const [op, d] of packets) send(op, { token: discord.token, intents: 0, ...d });
  expect((await once(socket, 'close'))[0]).toBe(code);
});
