import { expect, it } from 'vitest';
import { release } from '../../../src/render/canvas/release.ts';

it('takes the memory from an array, before and after its port has finished closing', async () => {
  for (let turn = 0; turn < 3; turn++) {
    const pixels = new Int32Array(1000);
    release(pixels);
    expect(pixels.buffer.byteLength).toBe(0);
    await new Promise((resolve) => setImmediate(resolve));
  }
});
