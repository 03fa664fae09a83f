import { describe, expect, test } from 'vitest';
import { toMarkdown } from '../../../src/jobs/markdown.ts';
import { expectClose } from '../../support/numbers.ts';
import { asked, job, refusal, report, said } from '../../support/problems.ts';

const hilbert = (n) => {
  const indices = [...new Array(n).keys()];
  return `a:[${indices.map((i) => indices.map((j) => `1/${i + j + 1}`).join(' ')).join('; ')}] b:[${indices.join('; ')}]`;
};

// biome-ignore format: one case to a line
const cases = [
  ['/gauss a:5 b:10', 'done', 'x₁ = 2'],
  ['/gauss a:[1 2; 2 4] b:[1; 3]', 'breakdown', 'turns R₂ into 0 = -0.5'],
  ['/gauss a:[1 2 3; 2 4 7; 3 6 10] b:[1; 3; 4]', 'breakdown', 't·(-2, 1, 0)'],
  ['/gauss a:[1e308 1e308; -1e308 1e308] b:[1; 1]', 'breakdown', 'beyond what the arithmetic can hold'],
  ['/gauss a:[1 1; 1 1.0001] b:[2; 2.0001]', 'done', 'A is ill-conditioned (condition number 40000)'],
  ['/gauss a:[1e-20 0; 0 1e20] b:[1e-20; 1e20]', 'done', 'only because the rows or columns differ'],
  ['/gauss a:[1 1e20; 1 1] b:[1e20; 2]', 'done', 'I chose each pivot relative to'],
  [`/gauss ${hilbert(13)}`, 'done', 'may get no digit of x right'],
  ['/jacobi a:[0 1; 1 0] b:[1; 2]', 'breakdown', 'Equation 1 has 0 on the diagonal'],
  ['/jacobi a:[1 3; 4 1] b:[4; 5]', 'diverged', 'in the order 2, 1 (in both `a` and `b`): A is then strictly'],
  ['/jacobi a:[1 4; 1 2] b:[5; 3]', 'diverged', 'in the order 2, 1 (in both `a` and `b`): then ρ(C) = 0.707'],
  ['/jacobi a:[1 1; -1 1] b:[2; 0]', 'diverged', 'go round in a cycle'],
  ['/jacobi a:[1 1; 1 1] b:[2; 3]', 'iteration-limit', 'stopped after 100 iterations'],
  ['/jacobi a:[1 2 -2; 1 1 1; 2 2 1] b:[1; 3; 5]', 'converged', 'converges all the same. ρ(C) = 0, so'],
  ['/jacobi a:[4 1; 1 3] b:[0; 0]', 'converged', 'The start is already a solution'],
  ['/jacobi a:[4 1; 1 3] b:[0; 0] x0:[1; 1]', 'converged', 'the absolute difference is used'],
  ['/gauss-seidel a:[1 1; 1 1] b:[2; 2]', 'converged', 'any limit depends on the start'],
  ['/gauss-seidel a:[1 2; 2 1] b:[3; 3]', 'diverged', '✗ symmetric, but not positive definite'],
  ['/gauss-seidel a:[1 0.9999; 0.9999 1] b:[1; 2] tol:0.02', 'converged', 'a small step does not mean a small error'],
  ['/gauss-seidel a:[1 0.99; 0.99 1] b:[1; 1] round:1', 'converged', 'rounded iterates no longer change'],
  [`/gauss-seidel ${hilbert(7)} iterations:2`, 'done', '✓ symmetric positive definite'],
  ['/newton-system f:x^2+y^2=4; xy=1 x0:[0; 0]', 'breakdown', 'The Jacobian is singular at (0, 0)'],
  ['/newton-system f:x-y-1; ln(x)+y x0:[-1; 1]', 'breakdown', 'f₂ has no finite real value at (-1, 1)'],
  ['/newton-system f:sqrt(x)+y; x-y-1 x0:[0; 1]', 'breakdown', 'f₁ has no finite derivative'],
  ['/newton-system f:ln(x); y x0:[3; 1] iterations:1', 'done', 'outside the domain'],
  ['/newton-system f:atan(x); y x0:[2; 1]', 'diverged', 'the iterates are diverging'],
  ['/newton-system f:x^3-2x+2; y x0:[0; 0]', 'diverged', 'the same 2 points'],
  ['/newton-system f:e^(-x); y x0:[0; 1] ftol:0.001', 'converged', 'no solution near this point'],
  ['/newton-system f:(x-1)^2; y x0:[2; 1]', 'converged', 'Convergence is only linear'],
  ['/newton-system f:1e-15(x^2-2); 1e15(y-x) x0:[1; 1]', 'converged', 'y ≈ 1.414214'],
  ['/newton-system f:a^2=4; b=a; c=b; d=c; u=d; v=u x0:[1; 1; 1; 1; 1; 1]', 'converged', 'v ≈ 2'],
];

describe.each(cases)('%s', (command, status, words) => {
  test(`is ${status}, and says "${words}"`, async () => {
    expect((await report(command)).status).toBe(status);
    expect(await said(command)).toContain(words);
  });

  test('has no gaps in its first and last steps, in Portuguese', async () => {
    for (const position of [0, 1, Number.MAX_SAFE_INTEGER]) {
      const { reply } = await job('step', { ...asked(command, { language: 'pt', decimalComma: true }), position });
      expect(toMarkdown(reply.blocks) + JSON.stringify(reply.illustrations)).not.toMatch(/undefined|NaN|\[object/);
    }
  });
});

describe('options', () => {
  test('the norm decides when to stop', async () => {
    // The second step is (−0.8, 1.6), to (2.4, 3.6): 0.4, 0.413 and 0.444 of it in the three norms.
    const count = async (options) => (await report(`/jacobi a:[5 2; -2 4] b:[16; 8] ${options}`)).iterates.length;
    expect(await count('tol:0.41 norm:1')).toBe(2);
    expect(await count('tol:0.41')).toBe(3);
    expect(await count('tol:0.42')).toBe(2);
    expect(await count('tol:0.42 norm:inf')).toBe(3);
  });

  test('round carries the rounded iterate on, and its own error earns no warning', async () => {
    const { iterates, warnings } = await report('/jacobi a:[4 1; 1 3] b:[1; 2] round:2');
    expect(iterates.slice(0, 3).flat()).toEqual([0.25, 0.67, 0.08, 0.58, 0.11, 0.64]);
    expect(warnings).toEqual([]);
  });

  test('vars orders the start and the answer', async () => {
    expectClose((await report('/newton-system f:x^2+y^2-4; xy-1 x0:[1; 2] vars:y,x iterations:1')).result.x, [0.5, 2]);
  });

  test.each([
    ['/gauss a:[1 2 3; 4 5 6] b:[1; 2]', 'a'],
    ['/gauss a:[1 2; 3 4] b:[1; 2; 3]', 'b'],
    ['/jacobi a:[3 1; 1 4] b:[1; 2] x0:[1; 2; 3]', 'x0'],
    ['/newton-system f:x+y+z; x-y x0:[0; 1]', 'f'],
    ['/newton-system f:x+y; x-y x0:[0; 1] vars:x,y,z', 'vars'],
  ])('%s is refused for its %s', async (command, option) => {
    expect((await refusal(command)).option).toBe(option);
  });
});

test.each(['jacobi', 'gauss-seidel'])('/%s compares the two methods', async (name) => {
  const { reply } = await job('compare', asked(`/${name} a:[5 2; -2 4] b:[16; 8] tol:0.01`));
  const rows = reply.illustrations[0].picture.rows.map(({ cells }) => cells.map(({ lines }) => lines[0]).join(' '));
  expect(rows).toEqual(['Jacobi 7 converged', 'Gauss-Seidel 5 converged']);
  expect(toMarkdown(reply.blocks)).toContain('ρ(C) is 0.447 for Jacobi and 0.2 for Gauss-Seidel');
});
