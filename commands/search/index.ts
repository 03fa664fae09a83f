import type { Chapter } from '../../src/declare/command.ts';

export const search: Chapter = { title: (t) => t.common.chapters.search, methods: [] };
