import type { Chapter } from '../../src/declare/command.ts';
import { classify } from './classify.ts';

export const optimality: Chapter = {
  name: 'optimality',
  title: (t) => t.common.chapters.optimality,
  methods: [classify],
};
