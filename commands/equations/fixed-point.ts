import { methodCommand } from '../../src/declare/command.ts';
import { functionOfOne } from '../../src/declare/kinds.ts';
import { controlOf, iterationOptions } from '../../src/declare/shared-options.ts';
import { fixedPointLesson } from '../../src/lessons/equations/fixed-point.ts';
import { tol, x0 } from './options.ts';

export const fixedPoint = methodCommand({
  name: 'fixed-point',
  text: (t) => t.equations.fixedPoint,
  options: { g: functionOfOne((t) => t.equations.options.g, 'fixed-point'), x0, tol, ...iterationOptions },
  example: 'g:cos(x) x0:0.2 tol:0.01',
  lesson: fixedPointLesson,
  problem: (values) => ({ g: values.g, x0: values.x0, control: controlOf(values) }),
});
