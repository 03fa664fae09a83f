import type { Block } from '../../jobs/reply.ts';
import type { Attempt } from '../../jobs/tutoring.ts';
import { ENDED, type Session } from '../../store/sessions.ts';
import { owns, visibleSession } from '../access.ts';
import { button, customId, mainButton } from '../controls.ts';
import type { Exchange } from '../exchange.ts';
import { Declined } from '../failures.ts';
import type { Message } from '../message.ts';
import { debriefMessage, questionMessage, valueModal } from './questions.ts';

/** Classmates can watch a lesson, and are offered one of their own. */
export async function ownLesson(exchange: Exchange, id: string): Promise<Session> {
  const session = await visibleSession(exchange, id);
  if (owns(exchange, session)) return session;
  throw new Declined((t) => t.bot.lesson.notYours, [mainButton(exchange.t.bot.buttons.tutor, customId('tutor', id))]);
}

function overtaken({ t }: Exchange, { id }: Session): Declined {
  return new Declined((t) => t.bot.lesson.movedOn, [button(t.bot.buttons.resume, customId('resume', id))]);
}

/** The lesson, provided that it is still at the question which the button was posted with. */
async function lessonAt(exchange: Exchange, id: string, question: string): Promise<Session> {
  const session = await ownLesson(exchange, id);
  if (session.position !== Number(question)) throw overtaken(exchange, session);
  exchange.placement = 'update';
  return session;
}

function attemptAt({ questions, position }: Session): Attempt {
  return questions.find(({ index }) => index === position) ?? { index: position, wrong: 0, hints: 0, mistakes: [] };
}

/** Stored before anything is said. Of two presses at once, only the first gets through. */
async function save(exchange: Exchange, session: Session, position: number, attempt?: Attempt): Promise<Session> {
  const others = session.questions.filter(({ index }) => index !== attempt?.index);
  const changed = { ...session, position, questions: attempt ? [...others, attempt] : others };
  if (!(await exchange.store.sessions.save(changed))) throw overtaken(exchange, session);
  return { ...changed, revision: session.revision + 1 };
}

async function finish(exchange: Exchange, session: Session, completed: boolean): Promise<void> {
  const { id, userId, request, questions } = await save(exchange, session, ENDED);
  const result = { userId, sessionId: id, command: request.command, firstWrong: null };
  if (questions.some(({ wrong, hints }) => wrong + hints > 0)) {
    const mistakes = questions.flatMap((attempt) => attempt.mistakes);
    await exchange.store.results.add({ ...result, correct: false, mistakes });
  }
  if (completed) await exchange.store.results.add({ ...result, correct: true, mistakes: [] });
}

/** The question that the lesson is at or, past the last, its summary. */
async function currentMessage(exchange: Exchange, session: Session): Promise<Message> {
  const { id, request, position } = session;
  if (position !== ENDED) {
    const { hints } = attemptAt(session);
    const question = await exchange.job('question', { request, index: position, hints });
    if (position < question.questions) return questionMessage(exchange.t, question, { id, position, hints });
    await finish(exchange, session, true);
  }
  return debriefMessage(exchange.t, await exchange.job('debrief', { request, attempts: session.questions }), session);
}

export async function continueLesson(exchange: Exchange, session: Session): Promise<void> {
  await exchange.send(await currentMessage(exchange, session));
}

async function moveOn(exchange: Exchange, session: Session, feedback: Block[]): Promise<void> {
  const next = await currentMessage(exchange, await save(exchange, session, session.position + 1, attemptAt(session)));
  await exchange.responder.supersede({ ...next, blocks: [...feedback, ...next.blocks] }, exchange.here);
}

async function mark(exchange: Exchange, session: Session, answer: string | number): Promise<void> {
  const { request, position } = session;
  const { reply, verdict, mistake } = await exchange.job('answer', { request, index: position, answer });
  if (verdict === 'correct') return moveOn(exchange, session, reply.blocks);

  const before = attemptAt(session);
  const attempt = {
    ...before,
    wrong: before.wrong + 1,
    mistakes: [...new Set([...before.mistakes, mistake ?? []].flat())],
  };
  const same = await currentMessage(
    exchange,
    verdict === 'wrong' ? await save(exchange, session, position, attempt) : session,
  );
  await exchange.send({ ...same, blocks: [...same.blocks, ...reply.blocks] });
}

export async function askForValue(exchange: Exchange, id: string, question: string, ...shape: string[]): Promise<void> {
  const session = await lessonAt(exchange, id, question);
  const [rows, columns, ...label] = shape;
  const prompt = { label: label.join(':'), rows: Number(rows), columns: Number(columns) };
  await exchange.showModal(valueModal(exchange, session, prompt));
}

export async function takeValue(exchange: Exchange, id: string, question: string): Promise<void> {
  await mark(exchange, await lessonAt(exchange, id, question), exchange.field('value') ?? '');
}

export async function takeChoice(exchange: Exchange, id: string, question: string, choice: string): Promise<void> {
  await mark(exchange, await lessonAt(exchange, id, question), Number(choice));
}

export async function giveHint(exchange: Exchange, id: string, question: string, wanted: string): Promise<void> {
  const session = await lessonAt(exchange, id, question);
  const before = attemptAt(session);
  const hints = Math.max(before.hints, Number(wanted));
  await continueLesson(exchange, await save(exchange, session, session.position, { ...before, hints }));
}

/** After the last hint has given the value away. */
export async function goOnward(exchange: Exchange, id: string, question: string): Promise<void> {
  await moveOn(exchange, await lessonAt(exchange, id, question), []);
}

export async function endLesson(exchange: Exchange, id: string): Promise<void> {
  const session = await ownLesson(exchange, id);
  exchange.placement = 'update';
  if (session.position !== ENDED) await finish(exchange, session, false);
  await exchange.responder.supersede(await currentMessage(exchange, { ...session, position: ENDED }), exchange.here);
}
