import type { Tex } from '../../render/descriptions.ts';
import { minimised, opposite } from '../../solver/descent/problem.ts';
import {
  type QuasiNewton,
  quasiNewton,
  type Update,
  type UpdateRule,
  updateAt,
  updateRules,
  updateTerms,
} from '../../solver/descent/quasi-newton.ts';
import { footingAt } from '../../solver/descent/ray.ts';
import type { Iteration } from '../../solver/iterate.ts';
import { exactHand } from '../../solver/pencil.ts';
import { identity, type Matrix } from '../../solver/vectors.ts';
import type { Cell, Table } from '../lesson.ts';
import { named } from '../mistake.ts';
import type { View } from '../view.ts';
import type { Line } from '../working.ts';
import { armijoFormula, armijoSetting, descentLesson } from './descent.ts';
import { iterationsWhere } from './findings.ts';
import { type DescentRun, dotTex, type Notation } from './notation.ts';
import { practiceObjective } from './practice.ts';
import { backtrackingLines, slopeLine, steepestLine } from './search-lines.ts';
import { countedColumns, trialsTable } from './tables.ts';
import { arrivalLines } from './working.ts';

type Step = Iteration<QuasiNewton>;

/** With more variables, the table holds only the diagonal of H. */
const LARGEST_TABULATED = 3;
const B_TEX = '\\frac{s\\,s^{T}}{s^{T} y}';

const updateTex: Record<UpdateRule, { a(h: Tex): Tex; sum(h: Tex, a: Tex, b: Tex): Tex }> = {
  bfgs: { a: () => 'I - \\frac{s\\,y^{T}}{s^{T} y}', sum: (h, a, b) => `${a}\\, ${h} {${a}}^{T} + ${b}` },
  dfp: { a: (h) => `\\frac{${h} y\\,y^{T} ${h}}{y^{T} ${h} y}`, sum: (h, a, b) => `${h} - ${a} + ${b}` },
};

function matrixLines(rule: UpdateRule, before: Matrix, { terms, inverse }: Update, n: Notation): Line[] {
  const text = n.view.t.descent.quasiNewton;
  if (!terms) return [{ kind: 'text', text: text.skipped }];
  const { a, sum } = updateTex[rule];
  const [old, caption] = [n.at('H', -1), text.update(rule.toUpperCase())];
  if (!n.showsMatrices)
    return [{ kind: 'math', caption, parts: [n.at('H'), sum(old, `\\left(${a(old)}\\right)`, B_TEX)] }];
  return [
    { kind: 'quantity', caption, symbol: old, value: n.plain(before) },
    { kind: 'quantity', symbol: 'A', formula: a(old), value: n.plain(terms.a) },
    { kind: 'quantity', symbol: 'B', formula: B_TEX, value: n.plain(terms.b) },
    {
      kind: 'quantity',
      symbol: n.at('H'),
      formula: sum(old, 'A', 'B'),
      value: n.plain(inverse),
      ask: { name: n.at('H'), idea: text.updateIdea },
    },
  ];
}

function updateLines(rule: UpdateRule, { from, ray, update }: Step, n: Notation): Line[] {
  const text = n.view.t.descent.quasiNewton;
  const { previous } = from;
  if (!update || !previous) return [{ kind: 'math', caption: text.first, parts: [n.at('H'), 'I'] }];
  const { s, y, sy } = update;
  return [
    {
      kind: 'quantity',
      caption: text.changes,
      symbol: 's',
      formula: `${n.x()} - ${n.x(-1)}`,
      numbers: n.spelt(() => `${n.tex(ray.x)} - ${n.tex(previous.x)}`),
      value: n.plain(s),
    },
    {
      kind: 'quantity',
      symbol: 'y',
      formula: `${n.at('g')} - ${n.at('g', -1)}`,
      numbers: n.spelt(() => `${n.tex(ray.gradient)} - ${n.tex(previous.gradient)}`),
      value: n.plain(y),
      ask: { name: `y = ${n.at('g')} − ${n.at('g', -1)}`, idea: text.yIdea },
    },
    { kind: 'quantity', symbol: dotTex('s', 'y'), numbers: n.spelt(() => n.products(s, y)), value: sy },
    ...matrixLines(rule, from.inverse, update, n),
  ];
}

function directionLines({ candidate, descends, ray, next }: Step, n: Notation): Line[] {
  const text = n.view.t.descent.quasiNewton;
  const lines: Line[] = [
    {
      kind: 'quantity',
      caption: text.direction,
      symbol: n.at('d'),
      formula: `-${n.at('H')} ${n.at('g')}`,
      numbers: n.spelt(() => `-${n.tex(next.inverse)} ${n.tex(ray.gradient)}`),
      value: n.plain(candidate.direction),
      ask: n.showsMatrices ? { name: n.at('d'), idea: text.directionIdea } : undefined,
    },
    slopeLine(candidate, n),
    {
      kind: 'decision',
      comparisons: [`${n.view.tex(candidate.slope)} ${descends ? '<' : '\\ge'} 0`],
      outcome: descends ? text.descends : text.climbs,
    },
  ];
  return descends ? lines : [...lines, { ...steepestLine(ray, n), ask: undefined }, slopeLine(ray, n)];
}

function updatesTable({ problem, steps, last, stop }: DescentRun<QuasiNewton>, shown: number, view: View): Table {
  const text = view.t.descent.quasiNewton;
  const isWhole = problem.x0.length <= LARGEST_TABULATED;
  const entries = (h: Matrix) => h.flatMap((row, i) => (isWhole ? row.slice(i) : [row[i]]));
  const rows = steps
    .slice(0, shown)
    .map(({ update, next, ray }, k): Cell[] => [
      view.index(k),
      update?.s ?? null,
      update?.y ?? null,
      entries(next.inverse),
      ray.direction,
    ]);
  // An exercise that sets the number of iterations often asks for the H that the next one would use.
  if (shown === steps.length && stop.kind === 'count') {
    const { write } = exactHand;
    const update = updateAt(problem.update, last, footingAt(minimised(problem), last.x, write), write);
    if (update) rows.push([view.index(shown), update.s, update.y, entries(update.inverse), null]);
  }
  return {
    title: isWhole ? text.triangleTable : text.diagonalTable,
    columns: countedColumns(['s^{(k−1)}', 'y^{(k−1)}', 'H^{(k)}', 'd^{(k)}']),
    rows,
    current: shown - 1,
  };
}

export const quasiNewtonLesson = descentLesson<QuasiNewton>({
  method: quasiNewton,
  usesHessian: () => false,

  settings: (problem, view) => [
    `${problem.update.toUpperCase()}, H^{(${view.index(0)})} = I`,
    armijoSetting(problem, view),
  ],

  lines({ problem, steps }, k, n) {
    const step = steps[k];
    return [
      ...updateLines(problem.update, step, n),
      ...directionLines(step, n),
      ...backtrackingLines(step.trials, { problem, ray: step.ray, n, mu: problem.mu }),
      ...arrivalLines(problem, step, n),
    ];
  },

  tables: (run, shown, view) => [updatesTable(run, shown, view), trialsTable(run, shown, view)],

  notes({ steps }, view) {
    const text = view.t.descent.quasiNewton;
    const skipped = iterationsWhere(steps, ({ update }) => update !== undefined && !update.terms);
    const climbed = iterationsWhere(steps, ({ descends }) => !descends);
    return [skipped && text.skippedIn(skipped), climbed && text.climbedIn(climbed)];
  },

  accents: ({ problem, steps }, view) => ({
    muAt: () => problem.mu,
    safeguard: { legend: view.t.descent.plot.safeguarded, actedAt: (k) => !steps[k].descends },
  }),

  formulas: [
    'd = -H g, \\quad s = x^{(k+1)} - x^{(k)}, \\quad y = g^{(k+1)} - g^{(k)}',
    `H_{\\mathrm{BFGS}} = \\left(${updateTex.bfgs.a('H')}\\right) H \\left(I - \\frac{y\\,s^{T}}{s^{T} y}\\right) + ${B_TEX}`,
    `H_{\\mathrm{DFP}} = ${updateTex.dfp.sum('H', updateTex.dfp.a('H'), B_TEX)}`,
    armijoFormula,
  ],

  mistakes: [
    {
      id: 'other-update',
      title: (t) => t.descent.mistakes.otherUpdate.title,
      explain: (view, { problem }) => view.t.descent.mistakes.otherUpdate[problem.update],
      problem: (problem) => ({ ...problem, update: problem.update === 'bfgs' ? 'dfp' : 'bfgs' }),
    },
    {
      ...named('stale-derivative', (t) => t.common.mistakes['stale-derivative']),
      explain: (view) => view.t.descent.mistakes.notUpdated,
      slips: { updates: () => false },
    },
    {
      ...named('direction-for-step', (t) => t.descent.mistakes.directionForStep),
      slips: { s: (s, earlier) => earlier('direction').at(-1) ?? s },
    },
    {
      ...named('update-from-identity', (t) => t.descent.mistakes.fromIdentity),
      slips: {
        inverse(h, earlier, { update }) {
          const [[s], [y], [sy]] = [earlier('s').slice(-1), earlier('y').slice(-1), earlier('sy').slice(-1)];
          return updateTerms(update, identity(h.length), { s, y, sy }, exactHand.write).inverse;
        },
      },
    },
    { ...named('reversed-difference', (t) => t.descent.mistakes.reversedDifference), slips: { y: opposite } },
  ],

  practice: (random, difficulty) => ({
    ...practiceObjective(random, difficulty),
    update: difficulty === 'easy' ? 'bfgs' : random.pick(updateRules),
    iterations: difficulty === 'hard' ? '3' : '2',
  }),
});
