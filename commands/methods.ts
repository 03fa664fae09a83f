import type { Chapter, MethodCommand } from '../src/declare/command.ts';
import { catalogues } from '../src/i18n/index.ts';
import { data } from './data/index.ts';
import { descent } from './descent/index.ts';
import { equations } from './equations/index.ts';
import { optimality } from './optimality/index.ts';
import { search } from './search/index.ts';
import { simplex } from './simplex/index.ts';
import { systems } from './systems/index.ts';

export const chapters: Chapter[] = [equations, systems, data, search, optimality, descent, simplex];
export const methods: MethodCommand[] = chapters.flatMap((chapter) => chapter.methods);

/** By its name in any language. */
export function findMethod(name: string): MethodCommand | undefined {
  return methods.find((method) => Object.values(catalogues).some((t) => method.text(t).name === name));
}
