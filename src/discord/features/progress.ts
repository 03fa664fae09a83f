import { ButtonStyle } from 'discord.js';
import { methods } from '../../../commands/methods.ts';
import type { Catalogue } from '../../i18n/index.ts';
import { mistakeTitle } from '../../jobs/mistake-titles.ts';
import { type Block, prose, title } from '../../jobs/reply.ts';
import { commonest, type Effort, effortsOf, tallyFor } from '../../tutor/progress.ts';
import { button, customId, mainButton } from '../controls.ts';
import type { Exchange } from '../exchange.ts';
import { notice } from '../message.ts';

const MISTAKES_LISTED = 5;

/** The commonest mistakes under a heading, each counted once per problem; nothing if there were none. */
export function mistakeBlocks(heading: string, efforts: Effort[], t: Catalogue): Block[] {
  const counted = commonest(efforts.flatMap(({ mistakes }) => mistakes)).slice(0, MISTAKES_LISTED);
  const lines = counted.map(([id, count]) => prose(`${count} × ${mistakeTitle(id, t)}`));
  return lines.length > 0 ? [title(heading), ...lines] : [];
}

export async function showProgress(exchange: Exchange): Promise<void> {
  const { t, store, userId } = exchange;
  const text = t.bot.progress;
  const efforts = effortsOf(await store.results.ofUser(userId));
  const practise = mainButton(t.bot.buttons.weakest, customId('practice', '', 'medium'));
  if (efforts.length === 0) return exchange.send(notice(text.none, practise));

  const lines = methods
    .map((method) => ({ name: method.text(t).name, ...tallyFor(method.name, efforts) }))
    .filter(({ problems }) => problems > 0)
    .sort((a, b) => a.firstTime / a.problems - b.firstTime / b.problems)
    .map(({ name, firstTime, solved, problems }) => prose(text.method(name, firstTime, solved, problems)));
  await exchange.send({
    blocks: [title(text.title), ...lines, ...mistakeBlocks(text.mistakes, efforts, t)],
    buttons: [[practise]],
  });
}

export function confirmForgetting(exchange: Exchange): Promise<void> {
  const { forget, buttons } = exchange.t.bot;
  return exchange.send(notice(forget.confirm, button(buttons.forget, customId('forget'), ButtonStyle.Danger)));
}

export async function forgetUser(exchange: Exchange): Promise<void> {
  exchange.placement = 'update';
  await exchange.store.forget(exchange.userId);
  await exchange.send(notice(exchange.t.bot.forget.done));
}
