import type { Formula } from '../calculus/index.ts';

/** A copy of a problem with each of its formulas changed, wherever in it they are. */
export function withFormulas(problem: unknown, change: (f: Formula) => Formula): unknown {
  if (Array.isArray(problem)) return problem.map((item) => withFormulas(item, change));
  if (typeof problem !== 'object' || problem === null) return problem;
  if ('withNote' in problem) return change(problem as Formula);
  if (Object.getPrototypeOf(problem) !== Object.prototype) return problem;
  return Object.fromEntries(Object.entries(problem).map(([key, item]) => [key, withFormulas(item, change)]));
}
