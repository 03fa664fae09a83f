import type { Chapter } from '../../src/declare/command.ts';
import { dsc } from './dsc.ts';
import { golden } from './golden.ts';

export const search: Chapter = {
  name: 'search',
  title: (t) => t.common.chapters.search,
  methods: [golden, dsc],
};
