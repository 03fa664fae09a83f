/** Cuts typed lists and matrices into rows and cells, without reading any value. */
import { limits } from './limits.ts';
import { functionNames } from './names.ts';
import type { Source, Span } from './source.ts';
import { closers, isOpener } from './tokens.ts';

export interface Layout {
  rows: Span[];
  /** Whether each row had brackets of its own. */
  bracketed: boolean;
  /** Whether a transpose sign followed the whole, or else each row. */
  transposed: 'whole' | 'rows' | undefined;
}

const transposeSign = /^ ?(?:\^ ?[Tt]|\^\{[Tt]\}|\.?'|\.?T)/;
const isDigit = (character: string | undefined) => character !== undefined && character >= '0' && character <= '9';

export class Cutter {
  /** The position of the bracket that closes each opening one. */
  private readonly partners = new Map<number, number>();
  private readonly text: string;

  constructor(private readonly source: Source) {
    this.text = source.text;
    const opened: number[] = [];
    const at = (start: number) => ({ start, end: start + 1 });
    for (const { index, 0: bracket } of this.text.matchAll(/[()[\]{}]/g)) {
      if (isOpener(bracket)) {
        if (opened.push(index) > limits.nesting)
          throw source.error({ code: 'too-deep', limit: limits.nesting }, at(index));
        continue;
      }
      const partner = opened.pop();
      if (partner === undefined) throw source.error({ code: 'unopened-bracket', bracket }, at(index));
      const open = this.text[partner];
      if (closers[open] !== bracket)
        throw source.error({ code: 'mismatched-bracket', open, close: bracket }, at(index));
      this.partners.set(partner, index);
    }
    const unclosed = opened.pop();
    if (unclosed !== undefined)
      throw source.error({ code: 'unclosed-bracket', bracket: this.text[unclosed] }, at(unclosed));
  }

  layout(span = this.source.whole): Layout {
    const groups = this.groups(span);
    if (groups?.length === 1) {
      const inner = this.layout(groups[0]);
      return groups[0].transposed
        ? { ...inner, transposed: inner.transposed === 'whole' ? undefined : 'whole' }
        : inner;
    }
    if (groups)
      return { rows: groups, bracketed: true, transposed: groups.every((row) => row.transposed) ? 'rows' : undefined };
    const lines = this.split(span, (i) => this.text[i] === '\n').filter(({ start, end }) => end > start);
    const pieces = lines.map((line) => this.pieces(line, (i) => this.text[i] === ';'));
    // With a row per line, semicolons may stand between the values instead.
    const rowPerLine =
      lines.length > 1 &&
      pieces.every((line) => line.length > 1 && line.every((piece) => this.cells(piece, false).length === 1));
    return { rows: rowPerLine ? lines : pieces.flat(), bracketed: false, transposed: undefined };
  }

  /** The insides of the brackets, if the span is nothing but bracketed groups. */
  private groups({ start, end }: Span): (Span & { transposed: boolean })[] | undefined {
    const groups = [];
    let touching = false;
    for (let i = start; i < end; i++) {
      if (/[\s,;]/.test(this.text[i])) continue;
      const close = this.partners.get(i);
      if (close === undefined) return undefined;
      touching ||= this.text[i - 1] === ')';
      const sign = transposeSign.exec(this.text.slice(close + 1, Math.min(end, close + 6)))?.[0] ?? '';
      groups.push({ start: i + 1, end: close, transposed: sign !== '' });
      i = close + sign.length;
    }
    const isProduct = touching && groups.every((group) => this.cells(group, true).length === 1);
    return groups.length > 0 && !isProduct ? groups : undefined;
  }

  /** Whether a comma stands between two digits, where it may be a decimal mark. */
  private isSoftComma(i: number): boolean {
    return isDigit(this.text[i - 1]) && isDigit(this.text[i + 1]);
  }

  /** A row's parts between semicolons and commas. */
  fields(row: Span, softCommasSeparate: boolean): Span[] {
    return this.pieces(
      row,
      (i) => this.text[i] === ';' || (this.text[i] === ',' && (softCommasSeparate || !this.isSoftComma(i))),
    );
  }

  cells(row: Span, softCommasSeparate: boolean): Span[] {
    return this.fields(row, softCommasSeparate).flatMap((field) => this.words(field));
  }

  /** Cuts at spaces, except inside an expression: `1 -2` is two values, `1 - 2` and `sqrt 2` are one. */
  words(field: Span): Span[] {
    const words: Span[] = [];
    let previous = '';
    for (const word of this.split(field, (i) => this.text[i] <= ' ')) {
      if (word.start === word.end) continue;
      const text = this.source.slice(word);
      const last = words.at(-1);
      const sameCell = last !== undefined && !/[\t\n]/.test(this.text.slice(last.end, word.start));
      const awaitsMore =
        /[-+*/^√]$|^x$/i.test(previous) || functionNames.has(previous.replace(/^-?\\?/, '').toLowerCase());
      if (last && sameCell && (awaitsMore || (/^[*/^°%]|^[-+x]$|^x10/i.test(text) && !/^%[ep]/.test(text))))
        last.end = word.end;
      else words.push(word);
      previous = text;
    }
    return words;
  }

  /** As `split`, where a separator may end the span but nothing may be missing between two. */
  private pieces(span: Span, separates: (i: number) => boolean): Span[] {
    const pieces = this.split(span, separates);
    const last = pieces[pieces.length - 1];
    if (last.start === last.end) pieces.pop();
    const gap = pieces.find(({ start, end }) => start === end);
    if (gap) throw this.source.error({ code: 'missing-value' }, { start: gap.start, end: gap.start + 1 });
    return pieces;
  }

  /** Cuts outside brackets, and trims each part. */
  private split({ start, end }: Span, separates: (i: number) => boolean): Span[] {
    const parts: Span[] = [];
    for (let i = start, from = start; i <= end; i++) {
      if (i === end || separates(i)) {
        let to = i;
        while (from < to && this.text[from] <= ' ') from++;
        while (to > from && this.text[to - 1] <= ' ') to--;
        parts.push({ start: from, end: to });
        from = i + 1;
      } else if (isOpener(this.text[i])) i = this.partners.get(i) ?? i;
    }
    return parts;
  }
}
