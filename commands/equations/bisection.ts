import { methodCommand } from '../../src/declare/command.ts';
import { controlOf, iterationOptions, tolerance } from '../../src/declare/shared-options.ts';
import { bisectionLesson } from '../../src/lessons/equations/bisection.ts';
import { a, b, f, intervalOf } from './options.ts';

export const bisection = methodCommand({
  name: 'bisection',
  text: (t) => t.equations.bisection,
  options: { f, a, b, tol: tolerance((t) => t.equations.options.halfWidth), ...iterationOptions },
  example: 'f:e^x-x-2 a:0 b:2 tol:0.01',
  lesson: bisectionLesson,
  problem: (values) => ({ f: values.f, ...intervalOf(values), control: controlOf(values) }),
});
