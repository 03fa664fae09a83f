import type { Chapter } from '../../src/declare/command.ts';

export const data: Chapter = { title: (t) => t.common.chapters.data, methods: [] };
