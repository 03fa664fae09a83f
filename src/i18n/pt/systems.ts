import type { Catalogue } from '../index.ts';

export const systems: Catalogue['systems'] = {};
