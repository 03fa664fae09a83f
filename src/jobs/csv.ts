import { stringify } from 'csv-stringify/sync';
import { inAscii } from '../i18n/labels.ts';
import type { Table } from '../lessons/lesson.ts';

export type CsvValue = string | number | null;

/**
 * As a spreadsheet in the reader's locale opens it: with a byte-order mark, and with semicolons where the comma is
 * decimal. Text that a spreadsheet would run as a formula is quoted out.
 */
export function toCsv(rows: CsvValue[][], decimalComma: boolean): string {
  const number = (value: number) =>
    Number.isFinite(value) ? String(value).replace('.', decimalComma ? ',' : '.') : '';
  const text = (value: string) => (/^\s*[=+\-@＝＋－＠]|^[\t\r]/.test(value) ? `'${value}` : value);
  // The library's own escaping of formulas would also turn negative numbers into text.
  return stringify(rows, {
    bom: true,
    delimiter: decimalComma ? ';' : ',',
    record_delimiter: 'windows',
    quoted_match: /[\r\n]/,
    cast: { number, string: text },
  });
}

/** Every row at full precision, with a column for each component of a stacked cell. */
export function tableCsv({ columns, rows }: Table, decimalComma: boolean): string {
  const widths = columns.map((_, j) => rows.reduce((widest, row) => Math.max(widest, [row[j]].flat().length), 1));
  const spread = <Item>(j: number, item: (i: number) => Item) => Array.from({ length: widths[j] }, (_, i) => item(i));
  const headers = columns.flatMap(({ header }, j) =>
    spread(j, (i) => inAscii(header) + (widths[j] > 1 ? ` [${i + 1}]` : '')),
  );
  const body = rows.map((row) =>
    row.flatMap((cell, j) => {
      const values = typeof cell === 'string' ? [inAscii(cell)] : [cell].flat();
      return spread(j, (i) => values[i] ?? null);
    }),
  );
  return toCsv([headers, ...body], decimalComma);
}
