import { mkdir, open, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { createInterface } from 'node:readline';
import { parseOptions, splitCommandLine } from '../declare/command-line.ts';
import { InputError } from '../declare/input-error.ts';
import type { Request } from '../declare/request.ts';
import { catalogues } from '../i18n/index.ts';
import { type JobInput, type JobName, runJob } from '../jobs/index.ts';
import { methodNamed } from '../jobs/posed.ts';
import { type Refusal, refusalOf } from '../jobs/refusal.ts';
import type { Reply } from '../jobs/reply.ts';
import type { Preferences } from '../lessons/preferences.ts';
import { limits } from '../notation/index.ts';
import { toTerminal } from './terminal.ts';

export interface Settings {
  json: boolean;
  out?: string;
  preferences: Preferences;
}

/** Each is worked out only if it is going to be used. */
interface Output {
  json(): Promise<object>;
  printed(): Promise<Reply[]>;
  drawn(): Promise<Reply[]>;
}

class Refused extends Error {
  constructor(readonly refusal: Refusal) {
    super(refusal.message);
  }
}

async function job<Name extends JobName>(name: Name, input: JobInput<Name>) {
  const outcome = await runJob(name, input);
  if (!outcome.ok) throw new Refused(outcome.refusal);
  return outcome.result;
}

/** Reads just past the size limit, which is enough for the file to be refused, however large it is. */
async function readBytes(path: string): Promise<Uint8Array> {
  try {
    const chunks = await (await open(path)).createReadStream({ end: limits.fileBytes }).toArray();
    return Buffer.concat(chunks);
  } catch (error) {
    throw new InputError('file', (t) =>
      t.common.errors.unreadableFile((error as NodeJS.ErrnoException).code ?? 'error'),
    );
  }
}

async function methodOutput(name: string, options: Record<string, string>, preferences: Preferences): Promise<Output> {
  const method = methodNamed(name);
  const request: Request = { command: method.name, options, logBase: preferences.logBase };
  if (options.file && 'file' in method.options) {
    const path = options.file.replace(/^(["'])(.*)\1$/, '$2');
    request.file = await job('readFile', {
      bytes: await readBytes(path),
      name: basename(path),
      columns: options.columns,
      preferences,
    });
  }
  const asked = { request, preferences };
  const checked = 'work' in options || 'answer' in options ? await job('check', asked) : undefined;
  const mode = options.mode?.toLowerCase();
  if (mode === 'tutor' && !checked) throw new InputError('mode', (t) => t.common.errors.discordOnly);

  async function pages(): Promise<Reply[]> {
    const first = mode === 'step' ? await job('step', { ...asked, position: 0 }) : await job('solve', asked);
    const replies = [first.reply];
    for (let next = 1; next < Math.min('pages' in first ? first.pages : first.positions, MOST_DRAWN); next++) {
      const { reply } =
        mode === 'step'
          ? await job('step', { ...asked, position: next })
          : await job('solve', { ...asked, page: next });
      replies.push(
        mode === 'step'
          ? reply
          : { ...reply, illustrations: reply.illustrations.filter(({ picture }) => picture.kind === 'table') },
      );
    }
    return replies;
  }
  return {
    json: async () => ({ ...(await job('report', asked)), ...(checked && { check: checked.check }) }),
    printed: async () => [checked?.reply ?? (await job('solve', { ...asked, page: 'all' })).reply],
    drawn: async () => (checked ? [checked.reply] : pages()),
  };
}

/** Pages, or steps, of one command. */
const MOST_DRAWN = 100;

async function outputOf(name: string, options: Record<string, string>, preferences: Preferences): Promise<Output> {
  if (name !== 'help' && name !== 'ajuda') return methodOutput(name, options, preferences);
  const { reply } = await job('help', { method: options.method, preferences });
  return { json: async () => ({ text: toTerminal(reply) }), printed: async () => [reply], drawn: async () => [reply] };
}

async function writeImages(replies: Reply[], folder: string, prefix: string, preferences: Preferences): Promise<void> {
  const { draw } = await import('../jobs/draw.ts');
  await mkdir(folder, { recursive: true });
  for (const [i, reply] of replies.entries()) {
    for (const { name, png } of await draw(reply.illustrations, preferences)) {
      const path = join(folder, `${prefix}-${i === 0 ? '' : `${i + 1}-`}${name}`);
      await writeFile(path, png);
      console.error(path);
    }
  }
}

async function runCommand(
  line: string,
  number: number | undefined,
  { json, out, preferences }: Settings,
): Promise<boolean> {
  const { name, rest } = splitCommandLine(line);
  try {
    const output = await outputOf(name, parseOptions(rest), preferences);
    const text = json
      ? JSON.stringify(await output.json())
      : `${(await output.printed()).map(toTerminal).join('\n\n')}\n`;
    if (out !== undefined)
      await writeImages(await output.drawn(), out, number ? `${number}-${name}` : name, preferences);
    console.log(text);
    return true;
  } catch (error) {
    const t = catalogues[preferences.language];
    const failure =
      error instanceof InputError ? error : new InputError(null, () => t.common.errors.failed(String(error)));
    const { option, message, blocks } =
      error instanceof Refused ? error.refusal : refusalOf(failure, error === failure ? name : undefined, t);
    if (json) console.log(JSON.stringify({ error: { option, message } }));
    else console.error(`${toTerminal({ blocks, illustrations: [] })}\n`);
    return false;
  }
}

/** Runs one command or, with none, each line of standard input. False if any was refused. */
export async function runCommands(command: string, settings: Settings): Promise<boolean> {
  if (command.trim()) return runCommand(command, undefined, settings);
  let allRan = true;
  let count = 0;
  for await (const line of createInterface({ input: process.stdin, crlfDelay: Number.POSITIVE_INFINITY })) {
    if (line.trim()) allRan = (await runCommand(line, ++count, settings)) && allRan;
  }
  return allRan;
}
