import type { Formula } from '../../calculus/index.ts';
import { isConstant, sizeOf } from '../../calculus/tree.ts';
import type { Label } from '../../render/descriptions.ts';
import { type Candidates, candidateAt } from '../../solver/optimality/candidates.ts';
import type { Classified } from '../../solver/optimality/classify.ts';
import { surveyStationary } from '../../solver/optimality/stationary.ts';
import type { Vector } from '../../solver/vectors.ts';

export interface Problem {
  f: Formula;
  at?: Vector;
  /** Searched for once: checking goes through the same points many times over. */
  candidates(): Candidates;
}

export interface Solution {
  problem: Problem;
  points: Classified[];
}

/** A formula of more nodes than this is searched from fewer starts, to answer in time. */
const LONG_FORMULA = 120;

/** Newton's method solves a quadratic from anywhere, so a few starts will do. */
const QUADRATIC_EFFORT = 0.02;

function effortFor(f: Formula): number {
  const isQuadratic = f.variables.every((u) => f.variables.every((v) => isConstant(f.partial(u).partial(v).node)));
  return isQuadratic ? QUADRATIC_EFFORT : Math.min(1, LONG_FORMULA / sizeOf(f.node));
}

export function classifyProblem(f: Formula, at?: Vector): Problem {
  let found: Candidates | undefined;
  const find = () => (at ? candidateAt(f, at) : surveyStationary(f, f.variables.length, effortFor(f)));
  return { f, at, candidates: () => (found ??= find()) };
}

/** Each point takes two steps: the first-order condition, then the second-order ones. */
export const STEPS_PER_POINT = 2;

/** The points that the first `shown` steps have reached, and whether they have classified each. */
export const pointsShown = ({ points }: Solution, shown: number) =>
  points
    .slice(0, Math.ceil(shown / STEPS_PER_POINT))
    .map((point, i) => ({ ...point, name: pointName(points, i), isJudged: (i + 1) * STEPS_PER_POINT <= shown }));

export type ShownPoint = ReturnType<typeof pointsShown>[number];

/** Valid as a label and as TeX. */
export const pointName = (points: unknown[], i: number): Label => (points.length === 1 ? 'P' : `P_{${i + 1}}`);
