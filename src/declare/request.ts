import type { NotationWarning } from '../notation/index.ts';

/** What was read from an attached file. It is kept with the request, because Discord's links to files expire. */
export interface FileData {
  x: number[];
  y: number[];
  names?: [string, string];
  warnings: NotationWarning[];
}

/** A method command as it was typed. This is what sessions store; everything else is worked out again from it. */
export interface Request {
  /** The command's English name. */
  command: string;
  options: Record<string, string>;
  /** Fixed when the command is typed, so that the problem is the same for whoever opens it later. */
  logBase: 'e' | '10';
  file?: FileData;
}
