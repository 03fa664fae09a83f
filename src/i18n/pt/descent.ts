import type { Catalogue } from '../index.ts';

export const descent: Catalogue['descent'] = {};
