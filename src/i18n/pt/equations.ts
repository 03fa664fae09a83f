import type { Catalogue } from '../index.ts';

export const equations: Catalogue['equations'] = {};
