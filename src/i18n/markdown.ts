const longestFragment = 1000;

/** A student's text as a Discord code span that nothing in it can end early. Long text is cut short. */
export function code(text: string, longest = longestFragment): string {
  const characters = [
    ...text
      .replaceAll('`', 'ˋ')
      .replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]+/gu, ' ')
      .trim(),
  ];
  const shown = characters.length > longest ? `${characters.slice(0, longest - 1).join('')}…` : characters.join('');
  // A backslash just before the closing backtick would escape it in some clients.
  return `\`${shown === '' || shown.endsWith('\\') ? `${shown} ` : shown}\``;
}

/** Text that Discord shows as it is: no formatting, heading, list, link or mention. */
export function escapeMarkdown(text: string): string {
  return text
    .replace(/[\\*_~`|<>[\]]/g, '\\$&')
    .replace(/^(\s*)([#-])/gm, '$1\\$2')
    .replace(/^(\s*\d+)\.(?= )/gm, '$1\\.')
    .replace(/:(?=\/\/)/g, '\\:')
    .replace(/@(?=everyone|here)/g, '@\u200b');
}

/** A fragment inside a sentence, short enough that the sentence survives it. */
export const quote = (text: string): string => code(text, 100);

export function quoteAll(texts: string[], separator = ', '): string {
  const shown = texts.slice(0, 10).map((text) => code(text, 40));
  return [...shown, ...(texts.length > shown.length ? ['…'] : [])].join(separator);
}
