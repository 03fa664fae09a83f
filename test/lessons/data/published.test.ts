import { describe, expect, test } from 'vitest';
import { expectClose } from '../../support/numbers.ts';
import { report } from '../../support/problems.ts';

const cepheid = 'x:[0; 0.3; 0.5; 0.6; 0.8] y:[0.302; 0.106; 0.24; 0.579; 0.468] at:0.4';

describe('Universidade do Minho, solved exercises', () => {
  test.each([
    [
      '/interpolate x:[1930; 1940; 1950; 1960; 1970; 1980] y:[123.203; 132.165; 151.326; 179.323; 203.302; 226.542] at:1965 degree:4',
      { nodes: [1940, 1950, 1960, 1970, 1980], value: 191.9879296875, errorEstimate: 0.32371875 },
    ],
    [
      '/interpolate x:[-1; 0; 1; 2; 8; 10; 12; 15; 20] y:[-5; -2; -1; 3; 0; -2; -1; 4; 6] at:13 degree:3',
      { nodes: [8, 10, 12, 15], coefficients: [0, -1, 0.375, -0.0202380952], errorEstimate: 0.0473214286 },
    ],
    [
      '/spline x:[1; 2; 3; 4; 5; 6] y:[1; 1.25; 1.75; 2.25; 3; 3.15] at:1.5 type:complete',
      {
        nodes: [1, 3, 4, 6],
        moments: [0.1609375, 0.053125, 0.109375, -0.5046875],
        value: 1.143994140625,
        errorBound: 0.2291666667,
        derivativeErrorBound: 0.3666666667,
      },
    ],
    ['/spline x:[-2; 0; 1; 2] y:[-8; 0; 1; 8] at:-1 curvatures:[12; 20]', { moments: [12, -8, 6, 20], value: -5 }],
    [`/spline ${cepheid}`, { moments: [0, 1.065030675, 34.37484663, -45.1791411, 0], derivative: 0.3924182004 }],
    [
      '/fit-polynomial x:[1; 2; 3; 4] y:[1.5; 11; 15.5; 12.5] degree:2',
      { orthogonal: [10.125, 3.75, -3.125], residual: 0.3125 },
    ],
    [
      '/fit-model x:[1; 3; 6; 10; 12] y:[122; 188; 270; 160; 120] at:8 basis:x; sin(x)',
      { coefficients: [24.72034095, 148.3147209], residual: 45461.07561, value: 344.4991198 },
    ],
  ])('%s', async (line, expected) => {
    const { status, result, warnings } = await report(line);
    expect([status, warnings]).toEqual(['done', []]);
    for (const [field, value] of Object.entries(expected)) expectClose(result[field], value, 1e-8);
  });
});

describe('NIST StRD, Wampler1: y = 1 + x + … + x⁵ at 0, 1, …, 20', () => {
  const points = `x:${[...Array(21).keys()].join('; ')} f:1+x+x^2+x^3+x^4+x^5`;
  test.each(['/fit-polynomial degree:5', '/fit-model basis:1; x; x^2; x^3; x^4; x^5'])('%s', async (command) => {
    expectClose((await report(`${command} ${points}`)).result.coefficients, [1, 1, 1, 1, 1, 1], 1e-13);
  });
});

describe('error bounds in closed form', () => {
  const tenNodes = [...Array(10).keys()];
  test.each([
    // |2·1·(−1)| · max|2/x³| / 3!
    ['/interpolate x:[1; 2; 4] f:ln(x) at:3', 2 / 3],
    // The tenth derivative of sin 2x reaches 2¹⁰ between the nodes.
    [
      `/interpolate x:${tenNodes.join('; ')} f:sin(2x) at:4.5`,
      (tenNodes.reduce((product, x) => product * Math.abs(4.5 - x), 1) * 2 ** 10) / 3628800,
    ],
    // Without `at`: |x(x − 1)| reaches 1/4.
    ['/interpolate x:[0; 1] f:e^x', Math.E / 8],
    ['/spline x:[0; 1; 2; 3] f:e^x type:complete', (5 * Math.exp(3)) / 384],
  ])('%s', async (line, bound) => expectClose((await report(line)).result.errorBound, bound));
});
