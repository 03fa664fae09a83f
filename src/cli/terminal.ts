import { inUnicode } from '../i18n/labels.ts';
import type { Block, Reply } from '../jobs/reply.ts';
import type { TablePicture } from '../render/descriptions.ts';

const indented = (lines: string[]) => lines.map((line) => `  ${line}`).join('\n');

function blockText(block: Block): string {
  if (block.kind === 'code') return indented(block.lines.map(inUnicode));
  if (block.kind === 'verbatim') return indented(block.text.split('\n'));
  return `${block.kind === 'warning' ? '! ' : ''}${inUnicode(block.text)}`;
}

/** Cells are written so that they can be pasted back in: 6.0e-6, with a plain minus. */
const cellText = (label: string) => inUnicode(label.replace(/×10\^\{(.*?)\}/, 'e$1')).replaceAll('−', '-');

function tableText({ title, headers, rows }: TablePicture): string {
  const lines = rows.flatMap(({ cells }) => {
    const height = Math.max(...cells.map((cell) => cell.lines.length));
    return Array.from({ length: height }, (_, i) => cells.map((cell) => cellText(cell.lines[i] ?? '')));
  });
  const grid = [headers.map(inUnicode), ...lines];
  const widths = headers.map((_, j) => grid.reduce((widest, line) => Math.max(widest, line[j]?.length ?? 0), 0));
  const aligned = grid.map((line) =>
    line
      .map((text, j) => text.padStart(widths[j]))
      .join('  ')
      .trimEnd(),
  );
  return `\n${title ? `${inUnicode(title)}\n` : ''}${indented(aligned)}`;
}

/** The text of a reply, then its tables. */
export function toTerminal({ blocks, illustrations }: Reply): string {
  const tables = illustrations.flatMap(({ picture }) => (picture.kind === 'table' ? [tableText(picture)] : []));
  return [...blocks.map(blockText), ...tables].join('\n');
}
