import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll } from 'vitest';

/**
 * Builds the current source for one test file, whatever dist/ holds. The folder is under node_modules so that the
 * bundle finds its dependencies.
 */
export function useBuild() {
  const cache = resolve('node_modules/.cache');
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, 'numtutor-'));
  const dist = join(folder, 'dist');
  beforeAll(() => {
    execFileSync(process.execPath, ['esbuild.config.mjs', dist]);
    writeFileSync(join(folder, 'package.json'), '{"type":"module"}');
  });
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return { dist, bin: join(dist, 'numtutor.js') };
}
