import { describe, expect, test } from 'vitest';
import { expectClose } from '../../support/numbers.ts';
import { check, report } from '../../support/problems.ts';

const rows = (typed) => typed.split(';').map((row) => row.trim().split(' ').map(Number));

/** The iterates agree with the printed ones, and those are marked correct when handed in. */
async function expectPublished(command, printed) {
  const solved = await report(command);
  expectClose(solved.iterates, rows(printed), 5e-5);
  expect((await check(`${command} work:${printed}`)).verdict).toBe('correct');
  return solved;
}

describe('Universidade do Minho, solved exercises', () => {
  test('the circuit, by elimination', async () => {
    const { status, result } = await report('/gauss a:[1 1 1; 10 -8 0; 8 0 -3] b:[0; 65; 120]');
    expect(status).toBe('done');
    expectClose(result.x, [9.788136, 4.110169, -13.898305], 1e-6);
    expectClose(result.determinant, 118);
    expectClose(
      result.inverse,
      rows('0.203390 0.025424 0.067797; 0.254237 -0.093220 0.084746; 0.542373 0.067797 -0.152542'),
      5e-5,
    );
  });

  test('the paints, by Gauss-Seidel', async () => {
    const { status, result } = await expectPublished(
      '/gauss-seidel a:[80 0 30 10; 0 80 10 10; 16 20 60 72; 4 0 0 8] b:[40; 27; 31; 2] x0:[0.5; 0.2; 0.2; 0] tol:0.25',
      '0.425000 0.312500 0.299167 0.037500; 0.383125 0.295417 0.271028 0.058437',
    );
    expect(status).toBe('converged');
    expectClose([result.norm1, result.normInf], [1.4375, 1.266667], 1e-6);
  });

  test.each([
    [
      'f:x1^2-x2^2-15; 1/x1^2+x2^2-x3; x1+x2+x3-500 x0:[20; 20; 400] tol:0.01',
      '21.794594 21.419594 456.785812; 21.723359 21.375248 456.901392',
    ],
    [
      'f:16*x1-cos(x2-2*x1); 16*x2+0.75*sin(-x2-3*x1) x0:[0.1; 0.01] iterations:2',
      '0.062257 0.009210; 0.062087 0.009099',
    ],
  ])('/newton-system %s', async (options, printed) => {
    expect((await expectPublished(`/newton-system ${options}`, printed)).warnings).toEqual([]);
  });
});

test('FEUP course book, by Jacobi', async () => {
  const { result } = await expectPublished(
    '/jacobi a:[7 2 0; 4 10 1; 5 -2 8] b:[24; 27; 27] iterations:3',
    '3.428571 2.700000 3.375000; 2.657143 0.991071 1.907143; 3.145408 1.446429 1.962054',
  );
  expectClose(result.iterationMatrix, [
    [0, -2 / 7, 0],
    [-0.4, 0, -0.1],
    [-0.625, 0.25, 0],
  ]);
  expectClose([result.norm1, result.normInf], [1.025, 0.875]);
});

test('UFRGS, Cálculo Numérico, by Gauss-Seidel', async () => {
  const { status } = await expectPublished(
    '/gauss-seidel a:[10 1; 1 8] b:[23; 26] iterations:2',
    '2.3 2.9625; 2.00375 2.9995312',
  );
  expect(status).toBe('done');
});
