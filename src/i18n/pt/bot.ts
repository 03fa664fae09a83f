import type { Catalogue } from '../index.ts';

export const bot: Catalogue['bot'] = {};
