import type { Formula } from '../../calculus/index.ts';
import type { Label } from '../../render/descriptions.ts';
import type { Iteration, Run } from '../../solver/iterate.ts';
import { type NelderMead, sortedSimplex, type Vertex } from '../../solver/simplex/nelder-mead.ts';

export type Problem = NelderMead['problem'] & { f: Formula };
export type Solution = Run<NelderMead, Problem>;
export type Step = Iteration<NelderMead>;

/** The sorted simplex after `k` iterations. */
export const simplexAfter = ({ problem, steps }: Solution, k: number): Vertex[] =>
  k === 0 ? sortedSimplex(problem, problem.simplex) : steps[k - 1].after;

export const lastSimplex = (run: Solution): Vertex[] => simplexAfter(run, run.steps.length);

/** Valid as a label and as TeX. */
export const vertexName = (place: number): Label => `X_{${place + 1}}`;

/** The function that is minimised. */
export const objectiveLabel = ({ goal }: Problem): Label => (goal === 'min' ? 'f' : '−f');

export const trialLabels = { 'very-good': 'x_{e}', weak: 'x̂_{c}', 'very-weak': 'x_{c}' } as const;

export const normSuffix = ({ norm }: Problem): Label => ({ '1': '_{1}', '2': '', inf: '_{∞}' })[norm];

export const sizeLabel = (problem: Problem, unit = 'Δ'): Label => `max‖X_{i} − X_{1}‖${normSuffix(problem)}/${unit}`;
