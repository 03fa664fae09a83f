/** As Markdown, ready for the docs. */
export function printTable(headers: string[], rows: string[][]): void {
  const lines = [headers, headers.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`${lines.join('\n')}\n`);
}
