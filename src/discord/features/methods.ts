import type { Attachment } from 'discord.js';
import { blamed } from '../../declare/input-error.ts';
import { readOptions } from '../../declare/option.ts';
import { type FileData, type Request, without } from '../../declare/request.ts';
import { replyOptions } from '../../declare/shared-options.ts';
import { download } from '../attachments.ts';
import { button, customId } from '../controls.ts';
import type { Exchange } from '../exchange.ts';
import { refusalIn } from '../failures.ts';
import { checkTyped } from './checking.ts';
import { solve, storeIfPossible } from './solving.ts';
import { startSteps } from './stepping.ts';
import { startLesson } from './threads.ts';

async function readAttachment(exchange: Exchange, attachment: Attachment, columns?: string): Promise<FileData> {
  const { attachmentOrigins, log } = exchange.services;
  const [bytes] = await Promise.all([
    download(attachment, attachmentOrigins, log).catch((error) => Promise.reject(blamed('file', error))),
    exchange.defer(),
  ]);
  return exchange.job('readFile', { bytes, name: attachment.name, columns });
}

/** Refuses bad input in private, and keeps it behind an Edit button. Any other error is thrown on. */
export async function refuse(exchange: Exchange, request: Request, error: unknown): Promise<void> {
  const refusal = refusalIn(error, exchange.t, request.command);
  if (!refusal) throw error;
  const kept = request.file ? request : without(request, 'file', 'columns');
  const draft = await storeIfPossible(exchange, { kind: 'draft', request: kept, private: true });
  const buttons = draft ? [button(exchange.t.bot.buttons.edit, customId('edit', draft.id))] : [];
  await exchange.send({ blocks: refusal.blocks, buttons: [buttons] }, 'private');
}

export async function runMethod(exchange: Exchange, typed: Request, attachment?: Attachment): Promise<void> {
  let request = typed;
  try {
    const given = Object.fromEntries(Object.entries(typed.options).filter(([name]) => name in replyOptions));
    const wanted = readOptions(replyOptions, given, { logBase: typed.logBase, warn() {} });
    const checking = wanted.work !== undefined || wanted.answer !== undefined;
    exchange.placement = wanted.private || checking ? 'private' : 'public';
    if (attachment) request = { ...typed, file: await readAttachment(exchange, attachment, typed.options.columns) };
    await (checking ? checkTyped : { solve, step: startSteps, tutor: startLesson }[wanted.mode])(exchange, request);
  } catch (error) {
    await refuse(exchange, request, error);
  }
}
