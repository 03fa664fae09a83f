/** Finds x and y among the rows of a table: past titles and headings, in columns or in two rows. */
import { limits } from '../limits.ts';
import { NotationError, type Reading } from '../problems.ts';
import { type Cell, columnValues, holdsPoint, isFilled, isNumber } from './cells.ts';

export interface Points {
  x: number[];
  y: number[];
  /** The headings of the two columns, where the table has them. */
  names?: [string, string];
}

interface Table {
  headings: string[];
  body: Cell[][];
}

const mostColumns = 1000;
const listedLines = 10;

const isComment = (row: Cell[]) => /^(?:#(?![A-Z/0]+[!?]|N\/[AD])|%|\/\/)/.test(row[0].text);
const startsLikeData = (row: Cell[]) => /^[-+−]?[.,]?\d\S*$/.test(row.find(isFilled)?.text ?? '');
const isHeading = (row: Cell[]) => row.filter(isFilled).length >= 2 && !row.some(isNumber) && !startsLikeData(row);
const isUnits = (row: Cell[]) => row.filter(isFilled).every(({ text }) => /^[([].*[)\]]$/.test(text));
const comparable = (name: string) => name.normalize('NFKD').replace(/\p{M}/gu, '').trim().toLowerCase();
/** `Tempo (s)` answers to `tempo`. */
const withoutUnit = (name: string) => comparable(name.split(/[([]/)[0]);

function splitHeadings(rows: Cell[][], reading: Reading): Table {
  const first = rows.findIndex((row) => holdsPoint(row) && !isComment(row));
  const above = first < 0 ? rows : rows.slice(0, first);
  const headingAt = above.findLastIndex((row) => isHeading(row) && !isUnits(row));
  // Under the headings, anything with a number in it is a point, however damaged.
  const isDamaged = (row: Cell[]) => !isComment(row) && (startsLikeData(row) || (headingAt >= 0 && row.some(isNumber)));
  const damaged = above.findIndex((row, i) => i > headingAt && isDamaged(row));
  const start = damaged < 0 ? above.length : damaged;
  const skipped = [
    ...rows.slice(0, start).filter((row) => row.some(isNumber) && !isComment(row)),
    ...rows.slice(start).filter(isComment),
  ];
  if (skipped.length > 0)
    reading.warn({ code: 'lines-skipped', lines: skipped.slice(0, listedLines).map(([cell]) => cell.line) });
  const headings = above[headingAt]?.map(({ text }) => text) ?? [];
  if (/^[#%]$/.test(headings[0]) && headings.length > (rows[start]?.length ?? 0)) headings.shift();
  return {
    headings: headings.map((text) => text.replace(/^[#%] +/, '')),
    body: rows.slice(start).filter((row) => !isComment(row)),
  };
}

/** The table turned upright, if its series run along rows. */
function upright(table: Table, columns: string | undefined, reading: Reading): Table {
  const { headings, body } = table;
  const margin = body[0].findIndex(isFilled);
  const labelled = body.every((row) => isFilled(row[margin]) && !isNumber(row[margin]) && !startsLikeData(row));
  const length = Math.max(...body.map((row) => row.findLastIndex(isFilled) + 1));
  const headed = headings.filter((text) => text !== '').length >= body[0].filter(isNumber).length;
  const isWide = labelled
    ? body.length === 2 || length > body.length + 1
    : body.length === 2 && length - margin > 2 && !columns;
  if (headed || !isWide) return table;
  if (length > limits.points + margin + 1 || body.length > mostColumns) {
    throw new NotationError({ code: 'too-many-values', limit: limits.points });
  }
  if (!labelled) reading.warn({ code: 'rows-as-series' });
  const from = margin + Number(labelled);
  const turned = Array.from({ length: length - from }, (_, j) =>
    body.map((row) => row[from + j] ?? { text: '', line: row[0].line }),
  );
  return {
    headings: labelled ? body.map((row) => row[margin].text) : [],
    body: turned.filter((row) => row.some(isFilled)),
  };
}

function namedColumns(columns: string, { headings }: Table, filled: number[]): number[] | undefined {
  const find = (name: string) => {
    const wanted = comparable(name).replace(/^["']|["']$/g, '');
    const byName = [comparable, withoutUnit].map((form) => headings.findIndex((heading) => form(heading) === wanted));
    // Numbers count from the table's first column; letters are the spreadsheet's.
    const byPosition = /^\d+$/.test(wanted)
      ? filled[0] + Number(wanted) - 1
      : /^[a-z]$/.test(wanted)
        ? wanted.charCodeAt(0) - 97
        : -1;
    return [...byName, byPosition].find((column) => filled.includes(column)) ?? -1;
  };
  const list = columns.trim().replace(/^[([](.*)[)\]]$/, '$1');
  return [';', ',', /\s+/]
    .map((separator) => list.split(separator).map(find))
    .find((pair) => pair.length === 2 && !pair.includes(-1) && pair[0] !== pair[1]);
}

function chooseColumns(table: Table, columns: string | undefined, reading: Reading): number[] {
  const { headings, body } = table;
  const width = Math.min(mostColumns, Math.max(...body.map((row) => row.length)));
  const share = (column: number, test: (cell: Cell | undefined) => boolean) =>
    body.filter((row) => test(row[column])).length / body.length;
  const filled = Array.from({ length: width }, (_, j) => j).filter((j) => share(j, isFilled) > (headings[j] ? 0 : 0.5));
  const label = (column: number) => headings[column] || String(column - filled[0] + 1);

  // Unquoted decimal commas in a comma-separated file show up as numbers with no column to go in.
  const lastColumn = headings.length > 0 && !columns ? Math.max(headings.length - 1, 1) : (filled.at(-1) ?? 0);
  const overfull = body.find((row) => row.slice(lastColumn + 1).some(isNumber));
  if (overfull && filled.length >= 2) throw new NotationError({ code: 'extra-cells', line: overfull[0].line });

  if (columns) {
    const pair = namedColumns(columns, table, filled);
    if (!pair) throw new NotationError({ code: 'unknown-column', name: columns, columns: filled.map(label) });
    return pair;
  }
  if (filled.length < 2) {
    if (!body.some((row) => row.filter(isFilled).length >= 2)) throw new NotationError({ code: 'no-points' });
    return [filled[0] ?? 0, (filled[0] ?? 0) + 1];
  }
  const byName = ['x', 'y'].map((name) => headings.findIndex((heading) => withoutUnit(heading) === name));
  const isRowNumber = (j: number) =>
    /^(?:|i|k|n|#|id|index)$/i.test(headings[j] ?? 'unnamed') &&
    body.every((row, i) => row[j]?.value === i + (body[0][j]?.value ?? 0));
  const numeric = filled.filter((j) => share(j, isNumber) > 0.5 && !isRowNumber(j));
  const pair = byName.every((j) => filled.includes(j)) ? byName : filled.length === 2 ? filled : numeric;
  if (pair.length !== 2) throw new NotationError({ code: 'choose-columns', columns: filled.map(label) });
  if (filled.length > 2 || pair[0] > pair[1])
    reading.warn({ code: 'columns-assumed', x: label(pair[0]), y: label(pair[1]) });
  return pair;
}

export function pointsOf(rows: Cell[][], columns: string | undefined, reading: Reading): Points {
  const found = splitHeadings(
    rows.filter((row) => row.some(isFilled)),
    reading,
  );
  if (found.body.length === 0) throw new NotationError({ code: 'no-points' });
  const tooMany = new NotationError({ code: 'too-many-values', limit: limits.points });
  if (found.body.length > limits.points) throw tooMany;
  const table = upright(found, columns, reading);
  if (table.body.length > limits.points) throw tooMany;
  const pair = chooseColumns(table, columns, reading);
  const cells = table.body.map((row) => pair.map((j) => row[j] ?? { text: '', line: row[0].line }));
  const all = cells.flat();
  // Checked row by row, so that the first bad line is the one reported.
  const bad = all.find((cell) => !isNumber(cell));
  if (bad?.text === '') throw new NotationError({ code: 'incomplete-row', line: bad.line });
  if (bad) throw new NotationError({ code: 'bad-row', line: bad.line, typed: bad.text });
  const [x, y] = [0, 1].map((j) =>
    columnValues(
      cells.map((row) => row[j]),
      all,
      reading,
    ),
  );
  const [xName, yName] = pair.map((j) => table.headings[j]);
  return xName && yName ? { x, y, names: [xName, yName] } : { x, y };
}
