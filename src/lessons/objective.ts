import type { Formula } from '../calculus/index.ts';
import { variableLabel } from '../notation/index.ts';
import type { Label, Tex } from '../render/descriptions.ts';
import type { Goal } from '../solver/goal.ts';
import { calculatorMistakes, named } from './mistake.ts';
import type { View } from './view.ts';

/** What every optimiser's problem has. */
export interface Objective {
  f: Formula;
  goal: Goal;
}

export function objectiveStatement({ f, goal }: Objective, view: View): Label {
  return `${view.t.common.goals[goal]} f(${f.variables.map(variableLabel).join(', ')}) = ${view.expression(f)}`;
}

/** The function that is minimised, or with `of` one of its derivatives, in symbols or at a point. */
export function minimisedTex({ f, goal }: Objective, view: View, at?: (number | Tex)[], of = f): Tex {
  const tex = view.expressionTex(of, at);
  return goal === 'min' ? tex : `-\\left(${tex}\\right)`;
}

export function objectiveMistakes<Problem extends Objective>(options: { differentiates: boolean }) {
  return [
    {
      ...named('wrong-goal', (t) => t.common.mistakes['wrong-goal']),
      problem: (problem: Problem): Problem => ({ ...problem, goal: problem.goal === 'min' ? 'max' : 'min' }),
    },
    ...calculatorMistakes<Problem>((problem, quirk) => ({ ...problem, f: problem.f.withQuirk(quirk) }), options),
  ];
}
