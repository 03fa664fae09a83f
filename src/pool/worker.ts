// A child process of the pool. It is a process because killing a thread while the canvas draws aborts the program.
import { draw, type Image } from '../jobs/draw.ts';
import { type JobInput, type JobName, type JobResult, type Outcome, runJob } from '../jobs/index.ts';
import type { Block } from '../jobs/reply.ts';
import { warmUp } from '../render/index.ts';

export interface Task<Name extends JobName = JobName> {
  name: Name;
  input: JobInput<Name>;
}

/** A reply whose pictures have been drawn. */
export interface Drawn {
  blocks: Block[];
  images: Image[];
}

export type Finished<Name extends JobName> = {
  [Key in keyof JobResult<Name>]: Key extends 'reply' ? Drawn : JobResult<Name>[Key];
};

// Ctrl+C reaches the whole process group, and the bot needs its workers to finish what is under way.
process.on('SIGINT', () => {});
await warmUp();

/** With no task it does nothing, which shows that the worker has started. */
export default async function work(task?: Task): Promise<Outcome<object> | undefined> {
  if (!task) return undefined;
  const outcome = await runJob(task.name, task.input);
  if (!outcome.ok || !('reply' in outcome.result)) return outcome;
  const { blocks, illustrations } = outcome.result.reply;
  const reply: Drawn = { blocks, images: await draw(illustrations, task.input.preferences) };
  return { ok: true, result: { ...outcome.result, reply } };
}
