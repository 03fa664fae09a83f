import type { Chapter } from '../../src/declare/command.ts';
import { fitModel } from './fit-model.ts';
import { fitPolynomial } from './fit-polynomial.ts';
import { interpolate } from './interpolate.ts';
import { spline } from './spline.ts';

export const data: Chapter = {
  name: 'data',
  title: (t) => t.common.chapters.data,
  methods: [interpolate, spline, fitPolynomial, fitModel],
};
