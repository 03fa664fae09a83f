import { once } from 'node:events';
import { Client, Events, GatewayIntentBits } from 'discord.js';
import { afterAll, beforeAll, beforeEach } from 'vitest';
import { type LocalDiscord, startLocalDiscord } from '../../src/playground/local-discord.ts';

export const option = (type, name, more = {}) => ({ type, name, description: `About ${name}`, ...more });
export const row = (...components) => ({ type: 1, components });
export const button = (label, more = {}) => ({ type: 2, style: 2, label, custom_id: label.toLowerCase(), ...more });
export const labelled = (label, component) => ({ type: 18, label, component });
export const textInput = (custom_id, more = {}) => ({ type: 4, style: 1, custom_id, ...more });

export const COMMANDS = [
  {
    name: 'solve',
    description: 'Find a root',
    name_localizations: { 'pt-BR': 'resolver' },
    description_localizations: { 'pt-BR': 'Encontrar uma raiz' },
    integration_types: [0, 1],
    contexts: [0, 1, 2],
    options: [
      option(3, 'f', { required: true, autocomplete: true, max_length: 40 }),
      option(10, 'x0'),
      option(4, 'decimals', { min_value: 0, max_value: 15 }),
      option(3, 'mode', {
        choices: [
          { name: 'Step by step', name_localizations: { 'pt-BR': 'Passo a passo' }, value: 'step' },
          { name: 'Tutor', value: 'tutor' },
        ],
      }),
      option(5, 'private'),
      option(11, 'file'),
    ],
  },
  {
    name: 'class',
    description: 'For teachers',
    default_member_permissions: '32',
    contexts: [0],
    options: [option(1, 'assign', { options: [option(3, 'problem'), option(6, 'to'), option(7, 'in')] })],
  },
];

/** The production discord.js client, logged in to the stand-in. */
export async function connect(discord: LocalDiscord, options = {}) {
  const client = new Client({ intents: [GatewayIntentBits.Guilds], rest: { api: discord.apiUrl }, ...options });
  await Promise.all([once(client, Events.ClientReady), client.login(discord.token)]);
  return client;
}

/** A stand-in and a client for one test file. The test plays the bot's part itself. */
export function useDiscord(settings = {}) {
  const context = {
    discord: undefined as LocalDiscord,
    client: undefined as Client,
    /** Pairs a user's action with the interaction that the bot receives for it. */
    async receive(pending) {
      const [interaction] = await Promise.race([once(context.client, Events.InteractionCreate), pending]);
      return { interaction, pending };
    },
    /** Has the bot answer an action, and returns the outcome. */
    async answer(pending, respond) {
      await respond((await context.receive(pending)).interaction);
      return pending;
    },
  };
  beforeAll(async () => {
    context.discord = await startLocalDiscord({ deadlineMs: 30_000, ...settings });
    context.client = await connect(context.discord);
    await context.client.application.commands.set(COMMANDS);
  });
  beforeEach(() => {
    context.discord.refusals.length = 0;
  });
  afterAll(async () => {
    await context.client.destroy();
    await context.discord.close();
  });
  return context;
}
