import { crc32, deflateSync } from 'node:zlib';
import { toIndexed } from './palette.ts';
import { release } from './release.ts';

const SIGNATURE = Buffer.from([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a]);
const EIGHT_BITS_INDEXED = [8, 3];

function chunk(type: string, data: Uint8Array): Buffer {
  const bytes = Buffer.alloc(data.length + 12);
  bytes.writeUInt32BE(data.length);
  bytes.write(type, 4, 'latin1');
  bytes.set(data, 8);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), data.length + 8);
  return bytes;
}

/** An indexed PNG of opaque ARGB pixels: several times quicker and smaller than the canvas's own encoder makes it. */
export function encodePng(pixels: Int32Array, width: number, effort: { tolerance: number; level: number }): Buffer {
  const header = Buffer.alloc(13);
  header.writeUInt32BE(width);
  header.writeUInt32BE(pixels.length / width, 4);
  header.set(EIGHT_BITS_INDEXED, 8);

  const { palette, scanlines } = toIndexed(pixels, width, effort.tolerance);
  const data = deflateSync(scanlines, { level: effort.level });
  release(scanlines);
  return Buffer.concat([
    SIGNATURE,
    chunk('IHDR', header),
    chunk('PLTE', palette),
    chunk('IDAT', data),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}
