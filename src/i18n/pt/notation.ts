import type { Catalogue } from '../index.ts';

export const notation: Catalogue['notation'] = {};
