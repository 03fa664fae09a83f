import { expect, it } from 'vitest';
import { encodePng } from '../../../src/render/canvas/png.ts';
import { decode, times } from '../pixels.ts';

const roundTrip = (colours, width) =>
  decode(
    encodePng(
      Int32Array.from(colours, (colour) => colour | 0xff000000),
      width,
      { tolerance: 14, level: 2 },
    ),
  );

it('keeps flat colours exactly, even close ones', async () => {
  const stripes = [0x1e1f24, 0x24252a, 0xff0000, 0x0000ff, 0xffffff];
  const image = await roundTrip(
    times(201 * 5, (at) => stripes[Math.floor(at / 201)]),
    201,
  );
  expect([image.width, image.height]).toEqual([201, 5]);
  for (const x of [0, 200]) expect(stripes.map((_, y) => image.rgb(x, y))).toEqual(stripes);
});

it('keeps thousands of blended colours close, and a rare one among them', async () => {
  const colours = times(256 * 64, (at) => ((at % 256) << 16) | ((at >> 8) << 9) | 0x20);
  colours[5000] = 0x00ffff;
  const image = await roundTrip(colours, 256);
  const errors = colours.flatMap((colour, at) =>
    [0, 8, 16].map((shift) => Math.abs(((colour >> shift) & 255) - ((image.rgb(at % 256, at >> 8) >> shift) & 255))),
  );
  expect(errors.reduce((a, b) => Math.max(a, b))).toBeLessThanOrEqual(18);
});
