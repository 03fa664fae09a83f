import type { Catalogue } from '../index.ts';

export const common: Catalogue['common'] = {};
