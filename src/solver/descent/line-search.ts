import { add, norm, scale, type Vector } from '../vectors.ts';
import { armijo, type Trial } from './backtracking.ts';
import { exactSearch } from './exact-search.ts';
import { type DescentBreakdown, minimised, opposite, type SearchProblem, type Write } from './problem.ts';
import { faultOf, footingAt, type Ray, rayFrom } from './ray.ts';

export interface LineSearchProblem extends SearchProblem {
  /** −∇f when absent. */
  d?: Vector;
  rule: 'armijo' | 'exact';
}

export interface LineSearch {
  ray: Ray;
  /** Of the angle between ∇f and d; NaN where either is 0. */
  cosine: number;
  trials: Trial[];
  outcome: { t: number; x: Vector; leading?: number } | DescentBreakdown;
}

/** A slope this small beside its own terms is 0 on paper. */
const CANCELLED = 8 * Number.EPSILON;

export function lineSearch(problem: LineSearchProblem, write: Write): LineSearch {
  const f = minimised(problem);
  const x = problem.x0;
  const footing = footingAt(f, x, write);
  const direction = problem.d ?? write('direction', opposite(footing.gradient));
  const ray = rayFrom(footing, direction, write);
  const sizes = write('norm', norm(ray.gradient)) * write('norm', norm(direction));
  const cosine = write('cosine', Math.max(-1, Math.min(1, ray.slope / sizes)));
  const ended = (outcome: LineSearch['outcome'], trials: Trial[] = []) => ({ ray, cosine, trials, outcome });

  const fault = faultOf(footing);
  if (fault) return ended(fault);
  const terms = norm(
    direction.map((di, i) => di * ray.gradient[i]),
    '1',
  );
  if (!write('descends', ray.slope < -CANCELLED * terms)) return ended({ cause: 'no-descent', x });

  const search = problem.rule === 'exact' ? exactSearch(f, ray, write) : armijo(f, ray, problem, write);
  if (search.t === undefined) return ended({ cause: search.failure, x }, search.trials);
  const { t, trials, leading } = search;
  return ended({ t, leading, x: write('iterate', add(x, write('move', scale(t, direction)))) }, trials);
}
