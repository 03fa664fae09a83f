import { createCanvas, loadImage } from 'canvas';
import { render } from '../../src/render/index.ts';

export const dark = { theme: 'dark', decimalComma: false };

/** Reads a PNG with the canvas's own decoder. */
export async function decode(png) {
  const image = await loadImage(png);
  const { width, height } = image;
  const context = createCanvas(width, height).getContext('2d');
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, width, height);
  const view = new DataView(data.buffer, data.byteOffset);
  const rgb = (x, y) => view.getUint32(4 * (y * width + x)) >>> 8;
  const points = (matches) => {
    const found = [];
    for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) if (matches(rgb(x, y), x, y)) found.push([x, y]);
    return found;
  };
  const where = (colour) => {
    const wanted = Number.parseInt(colour.slice(1), 16);
    return points((value) => value === wanted);
  };
  return { width, height, bytes: png.length, data, rgb, points, where };
}

export const draw = async (picture, style = dark) => decode((await render(picture, style))[0]);

export function boundsOf(points) {
  const along = (axis, pick) => points.reduce((best, point) => pick(best, point[axis]), points[0][axis]);
  return { left: along(0, Math.min), right: along(0, Math.max), top: along(1, Math.min), bottom: along(1, Math.max) };
}

export const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));

export function gridOf(f, x, y, columns = 41, rows = 31) {
  const values = times(columns * rows, (at) =>
    f(
      x[0] + ((x[1] - x[0]) * (at % columns)) / (columns - 1),
      y[0] + ((y[1] - y[0]) * Math.floor(at / columns)) / (rows - 1),
    ),
  );
  return { x, y, columns, rows, values };
}

export const figure = (...panels) => ({ kind: 'figure', panels });
export const plot = (marks, x = {}, y = {}) => ({
  kind: 'plot',
  x: { label: 'x', ...x },
  y: { label: 'y', ...y },
  marks,
});
export const number = (...lines) => ({ lines, numeric: true });
export const matrixTex = (rows, columns) =>
  `\\begin{bmatrix}${times(rows, (i) => times(columns, (j) => Math.sin(i * columns + j).toFixed(6)).join('&')).join('\\\\')}\\end{bmatrix}`;
