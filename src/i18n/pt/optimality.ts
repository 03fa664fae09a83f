import type { Catalogue } from '../index.ts';

export const optimality: Catalogue['optimality'] = {};
