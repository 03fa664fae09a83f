import { expect, it } from 'vitest';
import { themes } from '../../../src/render/canvas/theme.ts';

/** Relative luminance and contrast ratio as WCAG 2 defines them. */
function luminance(colour) {
  const [r, g, b] = [1, 3, 5]
    .map((at) => Number.parseInt(colour.slice(at, at + 2), 16) / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}
const contrast = (...pair) => (Math.max(...pair.map(luminance)) + 0.05) / (Math.min(...pair.map(luminance)) + 0.05);

it.each(Object.entries(themes))('meets WCAG AA contrast in the %s theme', (_, theme) => {
  const { background, raised, grid: _grid, ink, muted, ...tones } = theme;
  for (const text of [ink, muted])
    for (const ground of [background, raised]) expect(contrast(text, ground)).toBeGreaterThan(4.5);
  for (const tone of Object.values(tones)) expect(contrast(tone, background)).toBeGreaterThan(3);
});
