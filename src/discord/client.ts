import { Client, GatewayIntentBits, Options, REST, RESTEvents, type RESTOptions } from 'discord.js';
import type { Log } from './log.ts';

export interface Connection {
  token: string;
  apiUrl?: string;
  shardCount?: number;
  shardIds?: number[];
}

/** Each interaction's token gets a rate-limit handler of its own, which is otherwise kept for an hour. */
const SWEEP_MS = 10_000;
const LONGEST_WAIT_MS = 3000;

function logSetbacks(rest: REST, log: Log): void {
  rest.on(RESTEvents.Response, ({ method, route }, { status }) => {
    if (status === 429 || status >= 500) log.warn({ method, route, status }, 'Discord turned a request away');
  });
}

/**
 * Discord exempts interaction routes from its global rate limit, but discord.js does not. So the client's own REST,
 * which answers interactions, is unlimited, and everything else goes through `rest`.
 */
export function createClient({ token, apiUrl, shardCount, shardIds }: Connection, log: Log) {
  const options: Partial<RESTOptions> = { ...(apiUrl && { api: apiUrl }), handlerSweepInterval: SWEEP_MS };
  const client = new Client({
    // Not privileged. It tells the bot what kind of channel it is in, and so whether a thread can be made.
    intents: [GatewayIntentBits.Guilds],
    rest: { ...options, globalRequestsPerSecond: Number.POSITIVE_INFINITY },
    makeCache: Options.cacheWithLimits({
      MessageManager: 0,
      GuildMessageManager: 0,
      DMMessageManager: 0,
      UserManager: 0,
      GuildMemberManager: 0,
      ThreadMemberManager: 0,
    }),
    ...(shardCount && { shardCount, shards: shardIds ?? Array.from({ length: shardCount }, (_, id) => id) }),
  });
  const rest = new REST({
    ...options,
    // Discord can hold new threads back for minutes. A lesson is better begun in place than kept waiting.
    rejectOnRateLimit: ({ route, retryAfter }) => route.startsWith('/channels/') && retryAfter > LONGEST_WAIT_MS,
  }).setToken(token);
  logSetbacks(client.rest, log);
  logSetbacks(rest, log);
  return { client, rest };
}
