import fc from 'fast-check';
import { expect, it } from 'vitest';
import { scaleOf } from '../../../src/render/figure/scale.ts';
import { dark } from '../pixels.ts';

const across = { length: 800, horizontal: true };
const upright = { length: 180, horizontal: false };
const scale = (axis, values = [], style = dark) => scaleOf({ label: 'x', ...axis }, values, across, style);
const texts = ({ ticks }) => ticks.map(({ text }) => text);

it('ticks at round numbers, with a true minus and the chosen separator', () => {
  expect(texts(scale({ range: [-1, 1] }, [], { ...dark, decimalComma: true }))).toEqual([
    '−1',
    '−0,5',
    '0',
    '0,5',
    '1',
  ]);
});

it('ticks only whole numbers on an integer axis', () => {
  expect(texts(scale({ scale: 'integer' }, [0, 2]))).toEqual(['0', '1', '2']);
});

it('ticks powers of ten on a log axis, where only positive values have a place', () => {
  const log = scale({ scale: 'log' }, [0, -5, 0.001, 1]);
  expect(texts(log)).toEqual(['10^{−3}', '10^{−2}', '10^{−1}', '10^{0}']);
  expect(log.place(0.01)).toBeCloseTo(log.ticks[1].at);
  expect(log.place(0)).toBeNaN();
});

it('counts from a named origin where ticks would be too long', () => {
  const tiny = scale({ range: [1.41421356, 1.414213564] });
  expect(tiny.label).toBe('x − 1.41421356');
  expect(tiny.ticks.find(({ text }) => text === '2×10^{−9}').at).toBeCloseTo(0.5);
});

it('runs backwards when reversed', () => {
  const reversed = scale({ range: [0, 4], reversed: true });
  expect(reversed.place(1)).toBe(0.75);
  expect(reversed.ticks[0]).toEqual({ at: 0, text: '4' });
});

it('has distinct, finite ticks and a place for each value, whatever the values', () => {
  const anything = fc.array(fc.double(), { maxLength: 3 });
  const close = fc.tuple(fc.double({ min: -1e9, max: 1e9, noNaN: true }), fc.integer({ min: 0, max: 17 }));
  const values = fc.oneof(
    anything,
    close.map(([value, digits]) => [value, value * (1 + 10 ** -digits)]),
  );
  fc.assert(
    fc.property(
      values,
      fc.constantFrom('linear', 'log', 'integer'),
      fc.constantFrom(across, upright),
      (values, kind, room) => {
        const fitted = scaleOf({ label: 'x', scale: kind }, values, room, dark);
        expect(new Set(texts(fitted)).size).toBe(fitted.ticks.length);
        expect(fitted.label + texts(fitted)).not.toMatch(/NaN|Infinity|undefined/);
        if (kind !== 'integer') expect(fitted.ticks.length).toBeGreaterThan(0);
        for (const value of values.filter((value) => Number.isFinite(value) && (kind !== 'log' || value > 0))) {
          expect(Math.abs(fitted.place(value) - 0.5)).toBeLessThanOrEqual(0.5);
        }
      },
    ),
    { seed: 2, numRuns: 3000 },
  );
});
