import type { Chapter } from '../../src/declare/command.ts';

export const descent: Chapter = { title: (t) => t.common.chapters.descent, methods: [] };
