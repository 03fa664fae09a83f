import type { Coded, NotationProblem, NotationWarning, Wording } from '../notation/problems.ts';
import type { Catalogue } from './index.ts';

function describe<Details, Code extends keyof Details>(item: Coded<Details, Code>, wording: Wording<Details>): string {
  return wording[item.code](item);
}

/** Discord markdown. The caller adds the option's name and points at the place. */
export const describeProblem = (problem: NotationProblem, t: Catalogue): string =>
  describe(problem, t.notation.problems);

export const describeWarning = (warning: NotationWarning, t: Catalogue): string =>
  describe(warning, t.notation.warnings);
