import type { Catalogue } from '../index.ts';

export const data: Catalogue['data'] = {};
