import type { Chapter } from '../../src/declare/command.ts';
import { nelderMead } from './nelder-mead.ts';

export const simplex: Chapter = {
  name: 'simplex',
  title: (t) => t.common.chapters.simplex,
  methods: [nelderMead],
};
