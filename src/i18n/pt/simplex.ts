import type { Catalogue } from '../index.ts';

export const simplex: Catalogue['simplex'] = {};
