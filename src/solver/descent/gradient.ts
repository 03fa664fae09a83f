import type { Method } from '../iterate.ts';
import { dot, type Matrix, multiply, type Vector } from '../vectors.ts';
import { armijo, halveUntilLower, type Search } from './backtracking.ts';
import { advance, begin, type Descent, type DescentProblem, descentBasics } from './descent.ts';
import { exactSearch } from './exact-search.ts';
import { minimised, opposite, type Smooth, type Write } from './problem.ts';
import { type Ray, rayFrom } from './ray.ts';

export const stepRules = ['armijo', 'exact', 'optimal', 'fixed', 'adaptive'] as const;
export type StepRule = (typeof stepRules)[number];

/** The parabola along −g whose vertex is the optimal step, gᵀg / gᵀHg. */
export interface Parabola {
  hessian: Matrix;
  squaredNorm: number;
  curvature: number;
  curvesUp: boolean;
}

export interface Gradient extends Descent {
  problem: DescentProblem & { rule: StepRule; h: number };
  state: { x: Vector; h: number };
  step: Descent['step'] & { parabola?: Parabola };
}

function parabolaAlong(f: Smooth, { x, gradient: g }: Ray, write: Write): Parabola {
  const hessian = write('hessian', f.hessian(x));
  const squaredNorm = write('squaredNorm', dot(g, g));
  const curvature = write('curvature', dot(g, multiply(hessian, g)));
  const curvesUp = write('curvesUp', curvature > 0 && Number.isFinite(curvature));
  return { hessian, squaredNorm, curvature, curvesUp };
}

function searchBy(problem: Gradient['problem'], ray: Ray, h: number, write: Write): Search & { parabola?: Parabola } {
  const f = minimised(problem);
  switch (problem.rule) {
    case 'armijo':
      return armijo(f, ray, problem, write);
    case 'exact':
      return exactSearch(f, ray, write);
    case 'fixed':
      return { t: h, trials: [] };
    case 'adaptive':
      return halveUntilLower(f, ray, h, write);
    case 'optimal': {
      const parabola = parabolaAlong(f, ray, write);
      if (!parabola.curvesUp) return { ...armijo(f, ray, problem, write), parabola };
      return { t: write('trial', parabola.squaredNorm / parabola.curvature), trials: [], parabola };
    }
  }
}

export const gradientDescent: Method<Gradient> = {
  ...descentBasics,
  start: ({ x0, h }) => ({ x: x0, h }),

  step(problem, { x, h }, write) {
    const footing = begin(problem, x, write);
    if ('stop' in footing) return footing;
    const ray = rayFrom(footing, write('direction', opposite(footing.gradient)), write);
    const search = searchBy(problem, ray, h, write);
    const step = advance(problem, ray, search, write);
    if ('stop' in step) return step;
    const nextH = problem.rule === 'adaptive' ? write('nextH', 2 * step.t) : h;
    return { ...step, parabola: search.parabola, next: { ...step.next, h: nextH } };
  },
};
