import { describe, expect, test } from 'vitest';
import { draw } from '../../../src/jobs/draw.ts';
import { toMarkdown } from '../../../src/jobs/markdown.ts';
import { expectClose } from '../../support/numbers.ts';
import { asked, job, refusal, report, said } from '../../support/problems.ts';

const upTo = (count) => [...Array(count).keys()].join('; ');

describe('points', () => {
  test('a pasted table says which column is which', async () => {
    const text = await said(
      '/fit-polynomial degree:1 columns:time, height points:height run time\n3 7 1\n5 7 2\n9 8 4',
    );
    expect(text).toContain('x is “time”, y is “height”');
    expect(text).toContain('p₁(x) = 1 + 2x');
  });

  test('a file arrives with the request', async () => {
    const { request, preferences } = asked('/fit-polynomial degree:1 file:points.csv', { language: 'pt' });
    const file = await job('readFile', {
      bytes: Buffer.from('tempo;posição\n0,5;2\n1,5;4\n'),
      name: 'points.csv',
      preferences,
    });
    const { reply } = await job('solve', { request: { ...request, file }, preferences });
    expect(toMarkdown(reply.blocks)).toContain('x é «tempo», y é «posição»');
    expect(toMarkdown(reply.blocks)).toContain('p₁(x) = 1 + 2x');
  });

  test.each([
    ['x:1,2 y:3,4', [1, 2]],
    ['x:1,5; 2,5 y:3,4', [1.5, 2.5]],
    ['x:4 1 2 y:1 2 3', [1, 2, 4]],
    ['x:0.2 0.3 0.5 0.6 f:x at:0.4 degree:2', [0.2, 0.3, 0.5]],
    ['x:0 1 2 9 f:x at:2.1 degree:1', [2, 9]],
    ['x:0 1 2 9 f:x at:10 degree:1', [2, 9]],
    ['x:0 1 2 9 f:x at:1.6 degree:0', [2]],
  ])('%s has the nodes %j', async (options, nodes) => {
    expect((await report(`/interpolate ${options}`)).result.nodes).toEqual(nodes);
  });

  test.each([
    ['/interpolate', 'x'],
    ['/interpolate y:1 2', 'x'],
    ['/interpolate x:1 2', 'y'],
    ['/interpolate x:1 2 3 y:1 2', 'y'],
    ['/interpolate x:1 2 2 y:1 2 3', 'x'],
    ['/interpolate x:0 1 f:ln(x)', 'f'],
    ['/interpolate x:1 2 y:1 2 points:(1, 2), (3, 4)', 'points'],
    ['/interpolate x:1 2 y:1 2 columns:1,2', 'columns'],
    ['/interpolate columns:a,z points:a b\n1 2\n3 4', 'columns'],
    ['/interpolate file:lost.csv', 'file'],
    ['/interpolate x:1 2 3 f:x degree:1', 'at'],
    ['/interpolate x:1 2 3 f:x degree:3', 'degree'],
    [`/interpolate x:${upTo(31)} f:x`, 'x'],
    ['/spline x:1 y:1', 'x'],
    ['/spline x:1 2 y:1 2 type:complete', 'slopes'],
    ['/spline x:1 2 y:1 2 type:natural slopes:1 2', 'slopes'],
    ['/spline x:1 2 y:1 2 slopes:1 2 curvatures:1 2', 'curvatures'],
    ['/spline x:0 1 f:sqrt(x) type:complete', 'f'],
    ['/fit-polynomial x:1 1 2 y:1 2 3 degree:2', 'degree'],
    ['/fit-model x:0 1 y:1 2 basis:1/x', 'basis'],
    ['/fit-model x:1 2 y:1 2 basis:1/x at:0', 'at'],
    ['/fit-model x:1 2 y:1 2 basis:a+b*x', 'basis'],
    [`/fit-model x:1 2 y:1 2 basis:${upTo(16)}`, 'basis'],
  ])('%s is refused on %s', async (line, option) => expect((await refusal(line)).option).toBe(option));
});

describe('what the reply says', () => {
  test.each([
    ['/interpolate x:1 2 4 f:ln(x) at:0.5', /extrapolation.*as far as `at`, it is 7/s],
    ['/interpolate x:1 2 y:1 5 f:x', /The y at x = 2 is not the value of f/],
    ['/interpolate x:1 2 3 y:2 4 6', /lower degree/],
    [`/interpolate x:${upTo(10)} f:sin(x)`, /can swing/],
    ['/spline x:0 1 2 3 f:e^x', /only indicative/],
    ['/spline x:0 1 2 3 4 y:1 3 2 5 4 type:complete', /1 and 3 are not nodes/],
    ['/fit-polynomial degree:2 x:1990 1991 1992 1993 y:1 2 4 9', /nearly cancel/],
    ['/fit-model basis:1; x; x^2 x:1990 1991 1992 1993 y:1 2 4 9', /ill-conditioned/],
  ])('%s', async (line, pattern) => expect(await said(line)).toMatch(pattern));

  test.each([
    ['1/x', '0'],
    ['abs(x-0.7)', '0.7'],
    ['max(x, 1)', '1'],
  ])('there is no bound across the fault in %s', async (f, place) => {
    for (const command of ['/interpolate', '/spline']) {
      const { result, warnings } = await report(`${command} x:-1 0.3 2 f:${f} at:0.5`);
      expect(result.errorBound).toBeNull();
      expect(warnings.join()).toContain(`near x = ${place},`);
    }
  });

  test('a corner at an end does not spoil the bound', async () => {
    expect((await report('/interpolate x:0 1 2 f:abs(x) at:0.5')).result.errorBound).toBe(0);
  });

  test.each([
    ['/fit-model x:1 2 3 4 y:1 2 3 5 basis:1; sin(x)^2; cos(x)^2', 'φ₃ = φ₁ - φ₂'],
    ['/fit-model x:1 2 3 y:1 2 3 basis:sin(pi*x)', 'φ₁ = 0'],
    ['/fit-model x:1 2 y:1 2 basis:1; x; x^2', 'you gave 2'],
    ['/fit-model x:1 700 y:1 2 basis:e^x', 'too large'],
    ['/fit-polynomial x:1e200 2e200 3e200 y:1 2 4 degree:2', 'too large'],
    ['/interpolate x:1e-200 2e-200 3e-200 y:1 5 2', 'too large'],
    ['/spline x:1e-200 2e-200 3e-200 y:1 5 2', 'too large'],
  ])('%s breaks down', async (line, words) => {
    expect((await report(line)).status).toBe('breakdown');
    expect(await said(line)).toContain(words);
  });
});

test('a long table is fitted and checked', async () => {
  const line = `/fit-polynomial degree:1 x:${upTo(101)} f:2x+1`;
  expectClose((await report(line)).result.orthogonal, [101, 2]);
  expect((await job('check', asked(`${line} work:101; 2.5`))).check.rows).toEqual(['correct', 'wrong']);
});

test.each([
  '/interpolate x:1 2 4 5 f:ln(x) at:3 degree:2',
  '/interpolate x:0 1 f:e^x',
  '/spline x:-1 0 f:sin(x) type:complete at:2',
  `/spline x:${upTo(17)} y:${upTo(17)} type:complete`,
  '/fit-model x:1 2 3 y:1 2 4 basis:x; 2x',
  `/fit-model x:${upTo(7)} f:e^x basis:1; x; x^2; x^3; sin(x)`,
])('every step of %s can be typeset', async (line) => {
  const input = asked(line, { language: 'pt', decimalComma: true });
  const { positions } = await job('step', { ...input, position: 0 });
  for (let position = 0; position < positions; position++) {
    const { illustrations } = (await job('step', { ...input, position })).reply;
    expect(JSON.stringify(illustrations)).not.toMatch(/undefined|NaN/);
    expect(await draw(illustrations.slice(0, 1), input.preferences)).not.toHaveLength(0);
  }
});

test('at degree 0 the error estimate comes from the nearest unused point, on either side', async () => {
  // The node is 2, and the next nearest is 1: |(3 − 2)(4 − 1)/(2 − 1)|.
  const { result } = await report('/interpolate x:1 2 10 y:1 4 100 at:3 degree:0');
  expect(result).toMatchObject({ nodes: [2], errorEstimate: 3 });
});
