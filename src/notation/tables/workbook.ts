import { Unzip, UnzipInflate, zipSync } from 'fflate';
import readWorkbook, { type Sheet } from 'read-excel-file/universal';
import { limits, megabyte } from '../limits.ts';
import { NotationError, type Reading } from '../problems.ts';
import { type Cell, cellOf, holdsPoint } from './cells.ts';

/** Deflate expands at most about a thousandfold, so one chunk overshoots the limit by a megabyte at worst. */
const chunkBytes = 1024;
const mostCells = 4_000_000;

const tooLarge = () => new NotationError({ code: 'unpacked-too-large', megabytes: limits.unpackedBytes / megabyte });

/** Counts the bytes as they come out, since the sizes that an archive declares can be false. */
function unpack(bytes: Uint8Array): Map<string, Buffer> {
  const entries = new Map<string, Buffer>();
  let total = 0;
  const archive = new Unzip((entry) => {
    const chunks: Uint8Array[] = [];
    entry.ondata = (error, chunk, final) => {
      if (error) throw error;
      total += chunk.length;
      if (total > limits.unpackedBytes) throw tooLarge();
      chunks.push(chunk);
      if (final && /\.(?:xml|rels)$/.test(entry.name)) entries.set(entry.name, Buffer.concat(chunks));
    };
    entry.start();
  });
  archive.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += chunkBytes) {
    archive.push(bytes.subarray(at, at + chunkBytes), at + chunkBytes >= bytes.length);
  }
  return entries;
}

/** The reader fills the whole rectangle up to the furthest cell, so one far-off cell could exhaust memory. */
function cellsSpanned(xml: string): number {
  let [rows, columns] = [0, 1];
  for (const [, address] of xml.matchAll(/\sr\s*=\s*["']([^"']*)/g)) {
    const [, letters, row] = /^([A-Z]{0,3})(\d+)$/.exec(address) ?? [];
    if (row === undefined) throw new RangeError('Not a cell address');
    rows = Math.max(rows, Number(row));
    columns = Math.max(
      columns,
      [...letters].reduce((column, letter) => 26 * column + letter.charCodeAt(0) - 64, 0),
    );
  }
  return rows * columns;
}

async function sheetsOf(bytes: Uint8Array, name: string): Promise<Sheet[]> {
  try {
    const entries = unpack(bytes);
    if (![...entries.keys()].some((path) => path.startsWith('xl/'))) {
      throw new NotationError({ code: 'unsupported-file', name });
    }
    const sheets = [...entries.values()].filter((xml) => xml.includes('sheetData'));
    if (sheets.reduce((cells, xml) => cells + cellsSpanned(xml.toString()), 0) > mostCells) throw tooLarge();
    // Repacked, so that the reader sees exactly what was measured.
    return await readWorkbook(new Uint8Array(zipSync(Object.fromEntries(entries), { level: 0 })).buffer);
  } catch (error) {
    throw error instanceof NotationError ? error : new NotationError({ code: 'damaged-file', name });
  }
}

function sheetCell(content: unknown, line: number): Cell {
  if (typeof content === 'number' && Number.isFinite(content))
    return { text: String(content), line, value: content, stored: true };
  if (content instanceof Date) return { text: content.toJSON()?.slice(0, 10) ?? '?', line };
  return cellOf(String(content ?? ''), line);
}

/** The rows of the first sheet that has points on it. */
export async function workbookRows(bytes: Uint8Array, name: string, reading: Reading): Promise<Cell[][]> {
  const sheets = (await sheetsOf(bytes, name)).map(({ sheet, data }) => ({
    sheet,
    rows: data.flatMap((row, i) =>
      row.some((content) => content !== null) ? [row.map((content) => sheetCell(content, i + 1))] : [],
    ),
  }));
  const candidates = sheets.filter(({ rows }) => rows.some(holdsPoint));
  if (candidates.length > 1) reading.warn({ code: 'sheet-chosen', name: candidates[0].sheet });
  return (candidates[0] ?? sheets[0])?.rows ?? [];
}
