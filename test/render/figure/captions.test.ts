import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Captions } from '../../../src/render/figure/captions.ts';

const area = { left: 100, top: 10, right: 600, bottom: 300 };

it('keeps captions inside the plot and off each other', () => {
  const point = fc.tuple(fc.integer({ min: 100, max: 600 }), fc.integer({ min: 10, max: 300 }));
  fc.assert(
    fc.property(fc.array(point, { minLength: 1, maxLength: 30, size: 'max' }), (points) => {
      const captions = new Captions(area);
      for (const at of points) captions.addBeside(at, 'x_{10}', '#ffffff');
      const boxes = captions.placed.map(({ box }) => box);
      expect(boxes.length).toBeGreaterThan(0);
      boxes.forEach((a, at) => {
        expect(a.left >= 100 && a.right <= 600 && a.top >= 10 && a.bottom <= 300).toBe(true);
        const apart = (b) => a.right <= b.left || b.right <= a.left || a.bottom <= b.top || b.bottom <= a.top;
        expect(boxes.slice(0, at).every(apart)).toBe(true);
      });
    }),
    { seed: 3 },
  );
});

it('names only the first of two points in one place', () => {
  const captions = new Captions(area);
  captions.addBeside([300, 150], 'a', '#ffffff');
  captions.addBeside([302, 150], 'b', '#ffffff');
  expect(captions.placed.map(({ glyphs }) => glyphs[0].character)).toEqual(['a']);
});

it('moves to the side that no line crosses', () => {
  const captions = new Captions(area);
  captions.avoidLines([
    [
      [300, 150],
      [300, 20],
    ],
  ]);
  captions.addBeside([300, 150], 'a', '#ffffff');
  expect(captions.placed[0].box.top).toBeGreaterThan(150);
});
