import { rulesExtended, SimpleMarkdown } from 'discord-markdown-parser';
import { html, nothing } from 'lit-html';
import { channelTitle, type Page } from './page.ts';

type Rule = (typeof rulesExtended)[string];
type Node = ReturnType<ReturnType<typeof SimpleMarkdown.parserFor>>[number];

/** A rule for a whole line. The library has no lists, and misses a heading that follows another block. */
const lineRule = (pattern: RegExp): Rule => ({
  order: 0,
  match: (source, { prevCapture }) => (!prevCapture || prevCapture[0].endsWith('\n') ? pattern.exec(source) : null),
  parse: ([, marker, line], parse, state) => ({ marker, content: parse(line, state) }),
});

const parser = SimpleMarkdown.parserFor({
  ...rulesExtended,
  heading: lineRule(/^(#{1,3}) +([^\n]+)\n?/),
  subtext: lineRule(/^(-#) +([^\n]+)\n?/),
  listItem: lineRule(/^( *(?:[-*]|\d{1,9}\.)) +([^\n]+)\n?/),
});

const TIME_STYLES: Record<string, Intl.DateTimeFormatOptions> = {
  t: { timeStyle: 'short' },
  T: { timeStyle: 'medium' },
  d: { dateStyle: 'short' },
  D: { dateStyle: 'long' },
  f: { dateStyle: 'long', timeStyle: 'short' },
  F: { dateStyle: 'full', timeStyle: 'short' },
};

const SECONDS_IN = [
  ['year', 31_536_000],
  ['month', 2_592_000],
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
] as const;

export function formatTime(date: Date, style: string, page: Page): string {
  const { dateLocale } = page.text;
  if (style !== 'R' || Number.isNaN(date.getTime())) return date.toLocaleString(dateLocale, TIME_STYLES[style]);
  const seconds = (date.getTime() - Date.now()) / 1000;
  const [unit, length] = SECONDS_IN.find(([, length]) => Math.abs(seconds) >= length) ?? ['second', 1];
  return new Intl.RelativeTimeFormat(dateLocale).format(Math.round(seconds / length), unit);
}

function reveal({ currentTarget }: Event): void {
  if (currentTarget instanceof Element) currentTarget.classList.add('revealed');
}

function nodeView(node: Node, page: Page): unknown {
  const inner = Array.isArray(node.content) ? node.content.map((child) => nodeView(child, page)) : node.content;
  switch (node.type) {
    case 'strong':
      return html`<strong>${inner}</strong>`;
    case 'em':
      return html`<em>${inner}</em>`;
    case 'underline':
      return html`<u>${inner}</u>`;
    case 'strikethrough':
      return html`<s>${inner}</s>`;
    case 'inlineCode':
      return html`<code>${inner}</code>`;
    case 'codeBlock':
      return html`<pre><code>${inner}</code></pre>`;
    case 'blockQuote':
      return html`<blockquote>${inner}</blockquote>`;
    case 'heading':
      return html`<div role="heading" aria-level=${node.marker.length}>${inner}</div>`;
    case 'subtext':
      return html`<small>${inner}</small>`;
    case 'listItem': {
      const marker = node.marker.trim().replace(/[-*]/, '•');
      const nested = node.marker.startsWith(' ') ? 'nested' : '';
      return html`<div role="listitem" class=${nested} data-marker=${marker}>${inner}</div>`;
    }
    case 'spoiler':
      return html`<button class="spoiler" title=${page.text.spoiler} @click=${reveal}>${inner}</button>`;
    case 'link':
    case 'url':
    case 'autolink':
      if (!/^https?:\/\//.test(node.target)) return inner;
      return html`<a href=${node.target} target="_blank" rel="noreferrer">${inner}</a>`;
    case 'user':
    case 'role':
      return html`<span class="mention">@${page.userName(node.id)}</span>`;
    case 'everyone':
    case 'here':
      return html`<span class="mention">@${node.type}</span>`;
    case 'channel': {
      const channel = page.channel(node.id);
      if (!channel) return html`<span class="mention">#${page.text.unknown}</span>`;
      const open = () => page.sit({ channelId: channel.id });
      return html`<button class="mention" @click=${open}>${channelTitle(channel)}</button>`;
    }
    case 'slashCommand':
      return html`<span class="mention">/${node.fullName}</span>`;
    case 'timestamp':
      return html`<time>${formatTime(new Date(node.timestamp * 1000), node.format ?? 'f', page)}</time>`;
    case 'twemoji':
      return node.name;
    case 'emoji':
      return `:${node.name}:`;
    case 'br':
    case 'newline':
      return '\n';
    default:
      return inner;
  }
}

/** Discord's markdown. Text only ever becomes text nodes, never HTML. */
export function markdownView(source: string | null | undefined, page: Page, kind = ''): unknown {
  if (!source) return nothing;
  const nodes = parser(source, { inline: true })
    // A code block ends its own line.
    .filter(({ type }, index, all) => type !== 'br' || all[index - 1]?.type !== 'codeBlock')
    .map((node) => nodeView(node, page));
  return html`<div class="markdown ${kind}">${nodes}</div>`;
}
