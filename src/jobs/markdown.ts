import { inUnicode } from '../i18n/labels.ts';
import { type Block, clip } from './reply.ts';

const MESSAGE_LENGTH = 2000;
const CODE_SPAN = /(``.+?``|`[^`]+`)/s;

/** Escapes what Discord would take for formatting, leaving code spans alone. */
function inline(text: string): string {
  const escaped = (plain: string) => inUnicode(plain).replace(/[\\*_~`]|\|(?=\|)|<(?=[@#:a-z/])|\](?=\()/g, '\\$&');
  return text
    .split(CODE_SPAN)
    .map((part, i) => (i % 2 === 1 ? part : escaped(part)))
    .join('');
}

function fenced(lines: string[], longestLine: number): string {
  const text = lines.map((line) => clip(line, longestLine)).join('\n');
  // A look-alike, so that the text cannot close the fence.
  return `\`\`\`\n${clip(text, 4 * longestLine).replaceAll('`', 'ˋ')}\n\`\`\``;
}

function markdownOf(block: Block, longestLine: number): string {
  if (block.kind === 'code') return fenced(block.lines.map(inUnicode), longestLine);
  if (block.kind === 'verbatim') return fenced(block.text.split('\n'), longestLine);
  const text = inline(block.text);
  return { title: `**${text}**`, text, note: `-# ${text}`, warning: `⚠️ ${text}` }[block.kind];
}

/** Blocks as one Discord message. To fit, long code is cut short first, and then notes go, from the last. */
export function toMarkdown(blocks: Block[], limit = MESSAGE_LENGTH): string {
  const join = (kept: Block[], longestLine: number) => kept.map((block) => markdownOf(block, longestLine)).join('\n');
  for (const longestLine of [limit, 800, 400, 200, 120]) {
    const text = join(blocks, longestLine);
    if (text.length <= limit) return text;
  }
  const lastNote = blocks.findLastIndex((block) => block.kind === 'note');
  return blocks.length > 1 ? toMarkdown(blocks.toSpliced(lastNote, 1), limit) : clip(join(blocks, 120), limit);
}
