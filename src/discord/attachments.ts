import { Readable } from 'node:stream';
import { InputError } from '../declare/input-error.ts';
import { limits, NotationError } from '../notation/index.ts';
import { megabyte } from '../notation/limits.ts';
import type { Log } from './log.ts';

const DISCORD_ORIGINS = ['https://cdn.discordapp.com', 'https://media.discordapp.net'];
const PATIENCE_MS = 5000;

/** Discord's own hosts and, where the bot is pointed at a stand-in, that. */
export function attachmentOrigins(apiUrl: string | undefined): string[] {
  return apiUrl ? [...DISCORD_ORIGINS, new URL(apiUrl).origin] : DISCORD_ORIGINS;
}

/** Stops just past the size limit, which is enough for the file to be refused, whatever size was claimed. */
async function readCapped(url: string, signal: AbortSignal): Promise<Uint8Array> {
  const response = await fetch(url, { redirect: 'error', signal });
  if (!response.ok || !response.body) throw new Error(`The download was answered with status ${response.status}`);
  const chunks: Uint8Array[] = [];
  let length = 0;
  // The signal is given again because fetch forgets it if the garbage collector runs while the body is arriving.
  for await (const chunk of Readable.fromWeb(response.body, { signal })) {
    chunks.push(chunk);
    length += chunk.length;
    if (length > limits.fileBytes) break;
  }
  return Buffer.concat(chunks);
}

/** Throws a `NotationError` for a file that is too large, and an `InputError` for one that cannot be had. */
export async function download(
  { url, size }: { url: string; size: number },
  origins: string[],
  log: Log,
): Promise<Uint8Array> {
  if (size > limits.fileBytes)
    throw new NotationError({ code: 'file-too-large', megabytes: limits.fileBytes / megabyte });
  const patience = new AbortController();
  const timer = setTimeout(() => patience.abort(), PATIENCE_MS);
  try {
    const { origin } = new URL(url);
    if (!origins.includes(origin)) throw new Error(`Attachments are not fetched from ${origin}`);
    return await readCapped(url, patience.signal);
  } catch (error) {
    log.warn({ err: error }, 'Could not download an attachment');
    throw new InputError('file', (t) => t.bot.faults.download);
  } finally {
    clearTimeout(timer);
  }
}
