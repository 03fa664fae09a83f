import type { Chapter } from '../../src/declare/command.ts';

export const systems: Chapter = { title: (t) => t.common.chapters.systems, methods: [] };
