import type { Request } from '../../declare/request.ts';
import type { Finished } from '../../pool/index.ts';
import type { Session } from '../../store/sessions.ts';
import { copyOf, owns, visibleSession } from '../access.ts';
import { button, customId, pager } from '../controls.ts';
import type { Exchange } from '../exchange.ts';
import type { Message } from '../message.ts';

function stepMessage({ t }: Exchange, { reply, position, positions }: Finished<'step'>, id: string): Message {
  const labels = t.bot.buttons;
  const others = [button(labels.solution, customId('solution', id)), button(labels.edit, customId('edit', id))];
  return { ...reply, buttons: [pager('step', id, { at: position, count: positions }, labels.moves), others] };
}

/** The position is stored before it is shown, so what the student has seen survives a crash. */
export async function showStep(exchange: Exchange, { id, request }: Session, position: number): Promise<void> {
  const step = await exchange.job('step', { request, position });
  await exchange.store.sessions.moveTo(id, step.position);
  await exchange.send(stepMessage(exchange, step, id));
}

export async function startSteps(exchange: Exchange, request: Request): Promise<void> {
  const step = await exchange.job('step', { request, position: 0 });
  const { userId, isConfidential } = exchange;
  const { id } = await exchange.store.sessions.create({
    userId,
    kind: 'step',
    request,
    private: isConfidential,
  });
  await exchange.send(stepMessage(exchange, step, id));
}

export async function openSteps(exchange: Exchange, id: string): Promise<void> {
  const solved = await visibleSession(exchange, id);
  if (owns(exchange, solved)) exchange.placement = exchange.here;
  await showStep(exchange, await copyOf(exchange, solved, 'step', exchange.isConfidential), 0);
}

/** The owner moves their own session; anyone else gets a private copy at the step they asked for. */
export async function goToStep(exchange: Exchange, id: string, position: string): Promise<void> {
  const pressed = await visibleSession(exchange, id);
  if (owns(exchange, pressed)) exchange.placement = 'update';
  const session = owns(exchange, pressed) ? pressed : await copyOf(exchange, pressed, 'step', true);
  await showStep(exchange, session, Number(position));
}
