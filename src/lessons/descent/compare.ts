import { type Descent, descend } from '../../solver/descent/descent.ts';
import { type Gradient, gradientDescent } from '../../solver/descent/gradient.ts';
import { quasiNewton, updateRules } from '../../solver/descent/quasi-newton.ts';
import { DEFAULT_ETA, type SafeguardedNewton, safeguardedNewton } from '../../solver/descent/safeguarded-newton.ts';
import { statusOf } from '../../solver/iterate.ts';
import { evaluationCounter } from '../evaluations.ts';
import type { Comparison, Contender } from '../lesson.ts';
import type { View } from '../view.ts';
import { gradientNorms } from './figure.ts';
import type { DescentRun, Posed } from './notation.ts';

type Settings = Partial<Gradient['problem'] & SafeguardedNewton['problem']>;

/** The descent methods on one problem. The method that it was posed for keeps its settings; the rest take their defaults. */
export function compareDescents(problem: Posed<Descent> & Settings, view: View): Comparison {
  const text = view.t.descent;
  const { f, rule = 'armijo', h = 1, eta = DEFAULT_ETA, etaTest = 'absolute' } = problem;

  function contender(name: string, solve: (counted: Posed<Descent>) => DescentRun): Contender {
    const { watch, count } = evaluationCounter();
    const watched = { value: watch('f', f.value), gradient: watch('g', f.gradient), hessian: watch('h', f.hessian) };
    const run = solve({ ...problem, f: { ...f, ...watched } });
    const errors = gradientNorms(run, problem);
    return { name, status: statusOf(run.stop), iterations: run.steps.length, evaluations: count(), errors };
  }

  return {
    contenders: [
      contender(text.gradient.short, (counted) => descend(gradientDescent, { ...counted, rule, h })),
      contender(text.safeguardedNewton.short, (counted) => descend(safeguardedNewton, { ...counted, eta, etaTest })),
      ...updateRules.map((update) =>
        contender(update.toUpperCase(), (counted) => descend(quasiNewton, { ...counted, update })),
      ),
    ],
    errorLabel: '‖∇f‖',
    notes: [text.compared(rule, view.given(eta))],
  };
}
