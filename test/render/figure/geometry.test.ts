import { expect, it } from 'vitest';
import { clipLine, clipPolygon, thinned } from '../../../src/render/figure/geometry.ts';
import { times } from '../pixels.ts';

const box = { left: 0, top: 0, right: 10, bottom: 10 };

it('breaks a line at a gap, and where it leaves the box', () => {
  expect(
    clipLine(
      [
        [1, 1],
        [2, 2],
        [3, NaN],
        [4, 5],
        [5, 15],
        [6, 5],
      ],
      box,
    ),
  ).toEqual([
    [
      [1, 1],
      [2, 2],
    ],
    [
      [4, 5],
      [4.5, 10],
    ],
    [
      [5.5, 10],
      [6, 5],
    ],
  ]);
});

it('keeps the direction of a line to a huge point', () => {
  const [[start, end]] = clipLine(
    [
      [2e300, 1e300],
      [0, 0],
    ],
    box,
  );
  expect(start[0]).toBe(10);
  expect(start[1]).toBeCloseTo(5);
  expect(end).toEqual([0, 0]);
});

it('cuts a polygon that surrounds the box down to the box', () => {
  const corners = clipPolygon(
    [
      [-1e9, -1e9],
      [1e9, -1e9],
      [1e9, 1e9],
      [-1e9, 1e9],
    ],
    box,
  );
  expect(corners.map(String).sort()).toEqual(['0,0', '0,10', '10,0', '10,10']);
});

it('thins a dense line but keeps its spikes', () => {
  const kept = thinned(times(10_000, (at) => [at / 100, at === 4321 ? 99 : Math.sin(at)]));
  expect(kept.length).toBeLessThanOrEqual(400);
  expect(kept).toContainEqual([43.21, 99]);
});
