import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { chapters } from '../commands/methods.ts';
import { reference } from '../docs/tools/reference.ts';
import { catalogues } from '../src/i18n/index.ts';

const read = (path) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
const pages = ['README.md', ...readdirSync('docs', { recursive: true }).map((name) => join('docs', name))].filter(
  (path) => path.endsWith('.md'),
);

test('the command reference is what `npm run docs` would write', () => {
  expect(read('docs/commands.md')).toBe(reference());
});

test('every method has its section', () => {
  for (const { name, methods } of chapters) {
    for (const method of methods) expect(read(`docs/methods/${name}.md`)).toContain(`## /${method.name}\n`);
  }
});

test('every setting is explained in .env.example', () => {
  expect(read('.env.example').match(/^\w+(?==)/gm)).toEqual(Object.keys(catalogues.en.operator.expected));
});

test('every link and picture in the docs leads to a file', () => {
  const targets = pages.flatMap((page) =>
    [
      ...read(page)
        .replace(/```.*?```|`.*?`/gs, '')
        .matchAll(/(?:\]\(|src=")(?!https?:|#)([^)"#]+)/g),
    ].map(([, target]) => join(dirname(page), target)),
  );
  expect(targets.length).toBeGreaterThan(40);
  expect(targets.filter((target) => !existsSync(target))).toEqual([]);
});
