import { variableTex } from '../../notation/index.ts';
import type { Tex } from '../../render/descriptions.ts';
import type { Test } from '../../solver/stopping.ts';
import { valuesAt } from '../../solver/systems/newton.ts';
import type { Vector } from '../../solver/vectors.ts';
import { stoppingLines } from '../iteration.ts';
import type { View } from '../view.ts';
import type { Line, Working } from '../working.ts';
import { after, normTex, relativeStepTex } from './iterates.ts';
import { augmentedTex, MOST_IN_FULL, matrixTex, solvedFor, unknown } from './linear.ts';
import { type Problem, type Solution, symbols } from './newton-run.ts';

/** A matrix cannot be broken across lines, so one whose rows have more TeX than this would be too small to read. */
const LONGEST_ROW = 150;
const MOST_DERIVATIVES_LISTED = 16;

const fitting = (cells: Tex[][]): Tex | undefined =>
  cells.length <= MOST_IN_FULL && cells.every((row) => row.join().length <= LONGEST_ROW) ? matrixTex(cells) : undefined;

function jacobianCells({ f }: Problem, view: View, at?: Vector): Tex[][] {
  return f.map((equation) => equation.variables.map((name) => view.expressionTex(equation.partial(name), at)));
}

/** The Jacobian in symbols: as a matrix where that fits, else its first entries one by one. */
export function jacobianWorking({ problem }: Solution, view: View): Working {
  const text = view.t.systems.newton;
  const { variables, vector } = symbols(problem);
  const cells = jacobianCells(problem, view);
  const names = cells.map((_, i) =>
    variables.map((name) => `\\dfrac{\\partial f_{${i + 1}}}{\\partial ${variableTex(name)}}`),
  );
  const whole = fitting(cells);
  const entries = cells
    .flatMap((row, i) => row.map((cell, j) => [names[i][j], cell]))
    .filter(([, cell]) => cell !== '0')
    .map((parts): Line => ({ kind: 'math', parts }));
  const lines: Line[] = whole
    ? [{ kind: 'math', parts: [`J(${vector})`, whole] }]
    : entries.slice(0, MOST_DERIVATIVES_LISTED);
  if (!whole)
    lines.push({ kind: 'text', text: entries.length > lines.length ? text.moreDerivatives : text.othersZero });
  const layout: Line = {
    kind: 'math',
    caption: text.layout,
    parts: ['J_{ij}', `\\dfrac{\\partial f_i}{\\partial ${vector}_j}`],
  };
  return { title: text.jacobian, lines: [layout, ...lines] };
}

export function newtonWorking({ problem, steps }: Solution, k: number, view: View): Working {
  const text = view.t.systems.newton;
  const { f, norm: kind } = problem;
  const { from, next, values, jacobian, reduced, delta, tests } = steps[k];
  const { vector } = symbols(problem);
  const [now, then] = [k, k + 1].map((index) => after(vector, index, view));
  const step = after('\\Delta', k, view);
  const system = jacobian.map((row, i) => [...row, 0 - values[i]]);
  const substitution = (i: number) =>
    `\\displaystyle ${solvedFor(i, reduced[i], reduced[i][f.length], delta, unknown, view).numbers}`;
  const describe = (test: Test) =>
    test.tolerance === 'ftol'
      ? { formula: normTex(`f(${then})`, kind), numbers: `\\left\\|${view.tex(valuesAt(f, next.x))}\\right\\|` }
      : relativeStepTex(test, [step, then], [delta, next.x], kind, view);

  const jacobianLines: Line[] = [
    {
      kind: 'quantity',
      symbol: `J(${now})`,
      formula: fitting(jacobianCells(problem, view)),
      numbers: fitting(jacobianCells(problem, view, from.x)),
      value: jacobian,
      ask: { name: `J(${now})`, idea: text.jacobianIdea },
    },
  ];
  return {
    title: view.t.common.iteration(k + 1),
    lines: [
      { kind: 'math', parts: [now, view.tuple(from.x)] },
      {
        kind: 'quantity',
        caption: text.evaluate,
        symbol: `f(${now})`,
        formula: fitting(f.map((equation) => [view.expressionTex(equation)])),
        numbers: fitting(f.map((equation) => [view.expressionTex(equation, from.x)])),
        value: values,
        ask: { name: `f(${now})`, idea: text.valuesIdea },
      },
      ...(f.length <= MOST_IN_FULL ? jacobianLines : []),
      {
        kind: 'math',
        caption: text.solve,
        parts: [`${augmentedTex(system, view)} \\to ${augmentedTex(reduced, view)}`],
      },
      {
        kind: 'quantity',
        symbol: step,
        formula: '-J^{-1}f',
        numbers: fitting(delta.map((_, i) => [substitution(i)])),
        value: delta,
        ask: f.length <= MOST_IN_FULL ? { name: after('Δ', k, view), idea: text.deltaIdea } : undefined,
      },
      {
        kind: 'quantity',
        caption: text.move,
        symbol: then,
        formula: `${now} + ${step}`,
        numbers: `${view.tex(from.x)} + ${view.tex(delta)}`,
        value: next.x,
        ask: { name: then, idea: text.moveIdea },
      },
      ...stoppingLines(tests, describe, view),
    ],
  };
}
