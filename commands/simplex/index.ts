import type { Chapter } from '../../src/declare/command.ts';

export const simplex: Chapter = { title: (t) => t.common.chapters.simplex, methods: [] };
