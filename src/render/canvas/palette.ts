/** Reduces a picture to 256 colours. Flat areas keep their exact colour; only smoothed edges are approximated. */

const PALETTE_SIZE = 256;
/** A colour that covers this many pixels in a row somewhere is a fill, not the edge of something. */
const FLAT_RUN = 12;

/** Colours that agree in the top six bits of each channel share a bin. */
const binOf = (pixel: number) => ((pixel >> 6) & 0x3f000) | ((pixel >> 4) & 0xfc0) | ((pixel >> 2) & 0x3f);

const BINS = 1 << 18;
const counts = new Int32Array(BINS);
const longestRuns = new Int32Array(BINS);
const colours = new Int32Array(BINS);
const indices = new Uint8Array(BINS);

/** The bins in use, the commonest first. */
function census(pixels: Int32Array): number[] {
  const used: number[] = [];
  for (let start = 0; start < pixels.length; ) {
    const pixel = pixels[start];
    let end = start + 1;
    while (end < pixels.length && pixels[end] === pixel) end++;
    const bin = binOf(pixel);
    if (counts[bin] === 0) used.push(bin);
    counts[bin] += end - start;
    if (end - start > longestRuns[bin]) {
      longestRuns[bin] = end - start;
      colours[bin] = pixel;
    }
    start = end;
  }
  return used.sort((a, b) => counts[b] - counts[a]);
}

function choosePalette(bins: number[], tolerance: number): Uint8Array {
  const palette = new Uint8Array(3 * PALETTE_SIZE);
  let size = 0;
  for (const bin of bins) {
    const red = (colours[bin] >> 16) & 255;
    const green = (colours[bin] >> 8) & 255;
    const blue = colours[bin] & 255;
    let least = 1 << 20;
    for (let entry = 0; entry < size; entry++) {
      const r = palette[3 * entry] - red;
      const g = palette[3 * entry + 1] - green;
      const b = palette[3 * entry + 2] - blue;
      const distance = r * r + g * g + b * b;
      if (distance < least) {
        least = distance;
        indices[bin] = entry;
      }
    }
    const isFill = longestRuns[bin] >= FLAT_RUN && counts[bin] >= FLAT_RUN ** 2 && size < PALETTE_SIZE / 2;
    if (size < PALETTE_SIZE && (isFill || least > tolerance ** 2)) {
      palette.set([red, green, blue], 3 * size);
      indices[bin] = size++;
    }
    counts[bin] = 0;
    longestRuns[bin] = 0;
  }
  return palette.subarray(0, 3 * size);
}

/** Each scanline starts with a zero, PNG's "no filter". */
function scanlinesOf(pixels: Int32Array, width: number): Uint8Array {
  const scanlines = new Uint8Array(pixels.length + pixels.length / width);
  let previous = pixels[0];
  let index = indices[binOf(previous)];
  for (let from = 0, to = 1; from < pixels.length; to++) {
    for (const end = from + width; from < end; from++, to++) {
      const pixel = pixels[from];
      if (pixel !== previous) {
        previous = pixel;
        index = indices[binOf(pixel)];
      }
      scanlines[to] = index;
    }
  }
  return scanlines;
}

/** `pixels` are opaque ARGB. An edge colour within `tolerance` (a distance in RGB) of a commoner one gives way to it. */
export function toIndexed(pixels: Int32Array, width: number, tolerance: number) {
  const palette = choosePalette(census(pixels), tolerance);
  return { palette, scanlines: scanlinesOf(pixels, width) };
}
