import { expect, onTestFinished, test } from 'vitest';
import { limits } from '../../src/notation/index.ts';
import { largest } from '../support/largest.ts';
import { refusal, report } from '../support/problems.ts';

test('a job that outlasts the limit is stopped, the student is told, and the next job runs', async () => {
  const { workMilliseconds } = limits;
  onTestFinished(() => void Object.assign(limits, { workMilliseconds }));
  // Far more work than the limit allows. It is run briefly first, so that the stop lands in the loop and not in a library setting itself up.
  const endless = `/gradient ${largest.gradient} shrink:0.95`;
  await report(endless.replace('iterations:10000', 'iterations:1'));
  limits.workMilliseconds = 200;
  expect((await refusal(endless)).message).toContain('so I stopped it');
  limits.workMilliseconds = workMilliseconds;
  expect((await report('/newton f:x^2-2 x0:1 iterations:1')).iterates).toEqual([1.5]);
});
