import type { Chapter } from '../../src/declare/command.ts';
import { bisection } from './bisection.ts';
import { falsePosition } from './false-position.ts';
import { fixedPoint } from './fixed-point.ts';
import { newton } from './newton.ts';
import { secant } from './secant.ts';

export const equations: Chapter = {
  name: 'equations',
  title: (t) => t.common.chapters.equations,
  methods: [newton, secant, bisection, falsePosition, fixedPoint],
};
