import { createCanvas } from 'canvas';
import { expect, it } from 'vitest';
import { stamp } from '../../../src/render/canvas/stamps.ts';

it('gives each key its own artwork, however often the atlas fills up', () => {
  const context = createCanvas(100, 100).getContext('2d');
  for (let turn = 0; turn < 600; turn++) {
    const red = turn % 250;
    context.clearRect(0, 0, 100, 100);
    stamp(context, `red ${red}`, 50, 50, () => ({
      bounds: { left: -50, top: -50, right: 50, bottom: 50 },
      paint(own) {
        own.fillStyle = `rgb(${red}, 0, 0)`;
        own.fillRect(red % 2 ? 0 : -50, -50, 50, 100);
      },
    }));
    const [painted, empty] = (red % 2 ? [75, 25] : [25, 75]).map((x) => [...context.getImageData(x, 50, 1, 1).data]);
    expect(painted).toEqual([red, 0, 0, 255]);
    expect(empty).toEqual([0, 0, 0, 0]);
  }
});
