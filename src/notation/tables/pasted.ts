import { type Fit, type Grid, readGrid } from '../grids.ts';
import { limits } from '../limits.ts';
import type { NotationProblem, Reading } from '../problems.ts';
import { Source } from '../source.ts';
import { cut, isVector, parseList } from '../values.ts';
import { delimitedRows } from './delimited.ts';
import { type Points, pointsOf } from './points.ts';

function fitPairs({ rows, bracketed }: Grid): Fit | NotationProblem {
  const row = rows.findIndex(({ length }) => length !== 2);
  if (row < 0) return { rows, strain: 0 };
  const values = rows.flat();
  if (rows.length === 2 && rows[0].length > 2 && rows[0].length === rows[1].length) {
    return { rows: rows[0].map((x, j) => [x, rows[1][j]]), strain: 1, warning: { code: 'rows-as-series' } };
  }
  if (bracketed || !isVector(rows) || values.length % 2 !== 0) {
    return { code: 'ragged-rows', row: row + 1, expected: 2, found: rows[row].length };
  }
  return { rows: cut(values, 2), strain: 1, warning: { code: 'reshaped', rows: values.length / 2, columns: 2 } };
}

/** Two series that are already read, in the order that `columns` or their headings ask for. */
function inOrder(points: Points, columns: string | undefined, reading: Reading): Points {
  const { x, y, names } = points;
  if (!columns && !names) return points;
  const body = x.map((xi, i) => [xi, y[i]].map((value) => ({ text: String(value), line: 1, value, stored: true })));
  return pointsOf(names ? [names.map((text) => ({ text, line: 1 })), ...body] : body, columns, reading);
}

/** A table pasted in a box: laid out like a file, as pairs `(1, 2), (3, 4)`, or as the lists `x = …` and `y = …`. */
export function parsePoints(text: string, reading: Reading, columns?: string): Points {
  const source = new Source(text, limits.textLength);
  const plain = source.text.trim();
  const lists = /^x *[=:]([^=:]+)\b(?:y|f\(x\)) *[=:]([^=:]+)$/i.exec(plain);
  if (lists) {
    const x = parseList(lists[1], reading);
    return inOrder({ x, y: parseList(lists[2], reading, { length: x.length }) }, columns, reading);
  }
  if (plain.includes('\n') && !/^[([{]\s*[-+\d.([]/.test(plain)) return pointsOf(delimitedRows(text), columns, reading);
  // On one line, which is how some Discord clients deliver a pasted table, headings can only come first.
  const headings = /^\s*(?:(?!pi\b)\p{L}[\p{L}()/_]*[\s,;]+){2}/u.exec(source.text);
  const [xName, yName] = headings?.[0].trim().split(/[\s,;]+/) ?? [];
  if (headings) source.blank([{ start: 0, end: headings[0].length }]);
  const overflow = { code: 'too-many-values', limit: limits.points } as const;
  const rows = readGrid(source, reading, { fit: fitPairs, capacity: 2 * limits.points, overflow });
  const points = { x: rows.map(([x]) => x.value), y: rows.map(([, y]) => y.value) };
  return inOrder(headings ? { ...points, names: [xName, yName] } : points, columns, reading);
}
