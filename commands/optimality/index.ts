import type { Chapter } from '../../src/declare/command.ts';

export const optimality: Chapter = { title: (t) => t.common.chapters.optimality, methods: [] };
