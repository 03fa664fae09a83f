import type { Catalogue } from '../index.ts';

export const tutor: Catalogue['tutor'] = {};
