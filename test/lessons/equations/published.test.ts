import { expect, test } from 'vitest';
import { expectClose } from '../../support/numbers.ts';
import { report } from '../../support/problems.ts';

const MINHO = 'Universidade do Minho, solved exercises';
const FEUP = 'FEUP, exams and course book';
const UFRGS = 'UFRGS, Cálculo Numérico';

test.each([
  ['by hand', '/newton f:x^2-2 x0:1 iterations:4', 'done', [3 / 2, 17 / 12, 577 / 408, 665857 / 470832]],
  ['by hand', '/newton f:x^2-2 x0:1 round:2 iterations:3', 'done', [1.5, 1.42, 1.41]],
  [
    MINHO,
    '/newton f:80+90*cos(pi*x/3) x0:4 iterations:4 tol:0.001 ftol:0.001',
    'converged',
    [3.571188637, 3.465186153, 3.454548571, 3.454434087],
  ],
  [
    MINHO,
    '/secant f:pi*x^2*(3-x)/3-0.5 x0:0.25 x1:0.5 tol:0.01 ftol:0.01',
    'converged',
    [0.418601285, 0.430449805, 0.431127864],
  ],
  [UFRGS, '/secant f:cos(x)-x x0:0.7 x1:0.8 iterations:3', 'done', [0.73856544, 0.739078362, 0.739085134]],
  [FEUP, '/bisection f:x^3-10*sin(x)+2.8 a:1.5 b:4.2 iterations:3', 'done', [2.85, 2.175, 1.8375]],
  [UFRGS, '/bisection f:exp(x)-x-2 a:-2 b:0 iterations:5', 'done', [-1, -1.5, -1.75, -1.875, -1.8125]],
  [
    FEUP,
    '/false-position f:x^7+0.5*x-0.5 a:0 b:0.8 iterations:4',
    'done',
    [0.656044002, 0.731147033, 0.742964166, 0.744755096],
  ],
  [FEUP, '/fixed-point g:2*ln(2*x) x0:1.1 iterations:1', 'done', [1.576914721]],
  [UFRGS, '/fixed-point g:x-0.5*(x*exp(x)-10) x0:1.7 iterations:3', 'done', [2.047144717, -0.881194139, 4.301339895]],
  [FEUP, '/newton f:x^4+2*x^3-x-1 x0:0 iterations:5', 'done', [-1, 0, -1, 0, -1]],
])('%s: %s', async (_, command, status, iterates) => {
  const got = await report(command);
  expectClose(got.iterates, iterates, 1e-8);
  expect(got.status).toBe(status);
  expect(got.result.x).toBe(got.iterates.at(-1));
});

test.each([
  ['/bisection f:sin(x)-x/2 a:pi/2 b:pi tol:1e-12', 1.895494267033981],
  ['/bisection f:x^14-1 a:-0.95 b:4.05 tol:1e-12', 1],
  ['/bisection f:(-200)*x*exp((-3)*x) a:-9 b:31 tol:1e-12', 0],
])('Alefeld, Potra and Shi: %s', async (command, root) => {
  const { status, result, warnings } = await report(command);
  expect([status, warnings]).toEqual(['converged', []]);
  expectClose(result.x, root);
});
