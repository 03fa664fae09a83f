import type { Formula } from '../../calculus/index.ts';
import type { Label, Mark, Panel } from '../../render/descriptions.ts';
import { type LineSearch, type LineSearchProblem, lineSearch } from '../../solver/descent/line-search.ts';
import type { DescentQuantities } from '../../solver/descent/problem.ts';
import { faultOf, pointAt } from '../../solver/descent/ray.ts';
import { add, norm, scale } from '../../solver/vectors.ts';
import type { Lesson } from '../lesson.ts';
import { named } from '../mistake.ts';
import { objectiveMistakes, objectiveStatement } from '../objective.ts';
import { typedList } from '../random.ts';
import type { View } from '../view.ts';
import type { Line } from '../working.ts';
import { footingLines } from './derivatives.ts';
import { armijoSetting } from './descent.ts';
import { answerLines, explain } from './findings.ts';
import { noLineSearch } from './mistakes.ts';
import { dotTex, notationOf, pointText } from './notation.ts';
import { practiceObjective } from './practice.ts';
import { contourPanel, inPlane, phiPanel, reachOf, rejectedMarks } from './ray-figure.ts';
import {
  askedSlopeLine,
  exactLines,
  leadingCoefficient,
  pointLine,
  type Searching,
  steepestLine,
  trialLines,
} from './search-lines.ts';
import { trialCells, trialColumns } from './tables.ts';

type Problem = LineSearchProblem & { f: Formula };
type Solution = LineSearch & { problem: Problem };

/** The coefficients of the φ that the notes misprint. */
const MISPRINTED = [11 / 2, -5, 3 / 2];

const foundBy = ({ outcome }: Solution) => ('cause' in outcome ? undefined : outcome);
const degreesOf = ({ cosine }: Solution) => (Math.acos(cosine) * 180) / Math.PI;
const descends = ({ outcome }: Solution) => !('cause' in outcome && outcome.cause === 'no-descent');

function searchingOf({ problem, ray }: Solution, view: View): Searching {
  return { problem, ray, n: notationOf(problem, view), mu: problem.rule === 'armijo' ? problem.mu : undefined };
}

function descentTestLines(solution: Solution, { problem, ray, n }: Searching): Line[] {
  const { view } = n;
  const text = view.t.descent.lineSearch;
  const slope = dotTex('g', 'd');
  const isDescent = descends(solution);
  const [sizeOfG, sizeOfD] = [ray.gradient, ray.direction].map((v) => view.factor(norm(v)));
  const angle: Line[] = [
    {
      kind: 'quantity',
      caption: text.angle,
      symbol: '\\cos\\theta',
      formula: `\\frac{${slope}}{\\|g\\|\\,\\|d\\|}`,
      numbers: `\\frac{${view.tex(ray.slope)}}{${sizeOfG} \\cdot ${sizeOfD}}`,
      value: solution.cosine,
      ask: solution.problem.d && { name: 'cos θ', idea: text.angleIdea },
    },
    { kind: 'math', parts: ['\\theta', `${view.tex(degreesOf(solution))}^{\\circ}`] },
  ];
  return [
    ...footingLines(problem, ray, n),
    solution.problem.d ? { kind: 'quantity', symbol: 'd', value: n.plain(ray.direction) } : steepestLine(ray, n),
    askedSlopeLine(ray, n),
    ...(Number.isNaN(solution.cosine) ? [] : angle),
    {
      kind: 'decision',
      comparisons: [`${slope} = ${view.tex(ray.slope)} ${isDescent ? '<' : ray.slope < 0 ? '\\approx' : '\\ge'} 0`],
      outcome: isDescent ? text.descends : text.doesNotDescend,
      ask: {
        question: text.question,
        choices: text.choices,
        correct: isDescent ? 0 : 1,
        idea: text.idea,
        rule: `${slope} < 0`,
      },
    },
  ];
}

function trialStage({ problem, trials }: Solution, index: number, searching: Searching): Line[] {
  const { view } = searching.n;
  const previous = trials[index - 1];
  const shrunk = previous && {
    numbers: `${view.tex(problem.shrink)} \\cdot ${view.factor(previous.t)}`,
    ask: { name: 't', idea: view.t.descent.lineSearch.shrinkIdea },
  };
  return [
    { kind: 'quantity', symbol: 't', ...shrunk, value: trials[index].t },
    ...trialLines(trials[index], index, searching, { point: true, test: true }),
  ];
}

function notesOf(solution: Solution, view: View): Label[] {
  const { problem, ray, cosine } = solution;
  const text = view.t.descent.lineSearch;
  const notes = problem.goal === 'max' ? [view.t.common.negated] : [];
  if (Number.isFinite(cosine)) notes.push(text.slope(view.text(ray.slope), view.rough(degreesOf(solution))));
  const found = problem.rule === 'exact' && foundBy(solution);
  const coefficients = found ? [leadingCoefficient(problem, ray, found.t), ray.slope, ray.value] : [];
  return MISPRINTED.every((c, i) => c === coefficients[i]) ? [...notes, text.misprint] : notes;
}

/** The search seen from above: the ray across the contours, and the gradient that it makes its angle with. */
function planPanel(
  solution: Solution,
  shown: Pick<Solution, 'trials'> & { t?: number },
  reach: number,
  view: View,
): Panel {
  const { problem, ray } = solution;
  const n = notationOf(problem, view);
  const end = pointAt(ray, reach);
  const uphill = add(ray.x, scale((0.3 * reach * norm(ray.direction)) / norm(ray.gradient) || 0, ray.gradient));
  const rejected = shown.trials.filter((trial) => !trial.accepted && trial.t <= reach);
  const marks: Mark[] = [
    { kind: 'line', points: [ray.x, end].map(inPlane), tone: 'orange', arrows: true, legend: `${n.point} + td` },
    { kind: 'line', points: [ray.x, uphill].map(inPlane), tone: 'purple', arrows: true, legend: `∇${n.operand.label}` },
    ...rejectedMarks(
      rejected.map(({ point }) => inPlane(point)),
      view,
    ),
    { kind: 'points', points: [inPlane(ray.x)], captions: [n.point], tone: 'ink' },
  ];
  if (shown.t !== undefined) {
    marks.push({ kind: 'points', points: [inPlane(pointAt(ray, shown.t))], tone: 'green', shape: 'diamond' });
  }
  return contourPanel(problem, [ray.x, end, uphill], marks);
}

function stageCount(solution: Solution): number {
  if (faultOf(solution.ray)) return 0;
  return 1 + (solution.trials.length || Number(foundBy(solution) !== undefined));
}

export const lineSearchLesson: Lesson<Problem, Solution, DescentQuantities> = {
  solve: (problem, { write }) => ({ problem, ...lineSearch(problem, write) }),
  stepCount: stageCount,

  report(solution) {
    const { problem, ray, trials } = solution;
    const found = foundBy(solution);
    const reached = { t: found?.t ?? null, x: found?.x ?? null, f: found ? problem.f.value(found.x) : null };
    const result = { slope: ray.slope, angle: degreesOf(solution), ...reached, trials: trials.map(({ t }) => t) };
    return { status: found ? 'done' : 'breakdown', iterates: [], result };
  },

  statement(problem, view) {
    const { point, operand } = notationOf(problem, view);
    return [
      objectiveStatement(problem, view),
      `${point} = ${pointText(problem.x0, view.given)}`,
      `d = ${problem.d ? pointText(problem.d, view.given) : `−∇${operand.label}`}`,
      problem.rule === 'armijo' ? armijoSetting(problem, view, 't') : view.t.descent.gradient.rules.exact,
    ];
  },

  findings(solution, view) {
    const { problem, outcome, trials } = solution;
    const text = view.t.descent.lineSearch;
    const remarks = { notes: notesOf(solution, view), warnings: [] };
    if ('cause' in outcome) return { answer: [], verdict: `${text.noStep} ${explain(outcome, view)}`, ...remarks };
    return {
      answer: [`t = ${view.text(outcome.t)}`, ...answerLines(problem, outcome.x, view)],
      verdict: problem.rule === 'exact' ? text.minimumFound : text.accepted(trials.length),
      ...remarks,
    };
  },

  working(solution, stage, view) {
    const text = view.t.descent;
    const searching = searchingOf(solution, view);
    if (stage === 0) return { title: text.lineSearch.descentTest, lines: descentTestLines(solution, searching) };
    const found = solution.problem.rule === 'exact' && foundBy(solution);
    if (!found) return { title: text.trials.trial(stage), lines: trialStage(solution, stage - 1, searching) };
    const { ray, n } = searching;
    const point = pointLine(`{${n.x()}}^{+}`, ray, found.t, found.x, n);
    const ask = { name: `${n.point} + td`, idea: text.working.pointIdea };
    return {
      title: text.gradient.rules.exact,
      lines: [...exactLines(searching, found.t), { ...point, caption: text.working.newPoint, ask }],
    };
  },

  tables(solution, shown, view) {
    const { problem, ray, trials } = solution;
    const n = notationOf(problem, view);
    const found = shown === stageCount(solution) ? foundBy(solution) : undefined;
    const headers = [n.point, `g = ∇${n.operand.label}`, 'd', `${n.point} + td`];
    const vectors = ray.x.map((xi, i) => [
      n.variableLabels[i],
      xi,
      ray.gradient[i],
      ray.direction[i],
      found?.x[i] ?? null,
    ]);
    const rows = trials.slice(0, Math.max(0, shown - 1)).map((trial, i) => [i + 1, ...trialCells(trial)]);
    return [
      { columns: ['', ...headers].map((header) => ({ header })), rows: vectors },
      {
        title: view.t.descent.tables.armijoTrials,
        columns: [{ header: '#', format: 'count' }, ...trialColumns(n, true)],
        rows,
        current: rows.length - 1,
      },
    ];
  },

  figure(solution, shown, view) {
    const { problem, ray } = solution;
    const alt = view.t.descent.lineSearch.alt(pointText(ray.x, view.text));
    if (faultOf(ray)) return { panels: [], alt };
    const step = foundBy(solution)?.t;
    const t = shown === stageCount(solution) ? step : undefined;
    const trials = solution.trials.slice(0, Math.max(0, shown - 1));
    const latest = t ?? trials.at(-1)?.t ?? solution.trials[0]?.t ?? step;
    const nearby = norm(ray.direction) > 0 ? Math.max(1, norm(ray.x)) / norm(ray.direction) : 1;
    const reach = latest ? Math.max(reachOf(trials, latest), trials[0]?.t < 5 * latest ? 1.12 : 0) : 2 * nearby;
    const searching = searchingOf(solution, view);
    const phi = phiPanel(descends(solution) ? searching : { ...searching, mu: undefined }, trials, reach, t);
    return { panels: problem.x0.length === 2 ? [phi, planPanel(solution, { trials, t }, reach, view)] : [phi], alt };
  },

  formulas: [
    "\\varphi(t) = f(x + t\\,d), \\quad \\varphi'(0) = \\nabla f(x)^{T} d < 0",
    'f(x + t\\,d) \\le f(x) + \\mu\\, t\\, \\nabla f(x)^{T} d',
    "\\varphi'(t) = 0",
  ],

  work: {
    quantity: 'trial',
    describe: ({ rule }, view) => view.t.descent.lineSearch.work[rule],
    answer(solution) {
      const found = foundBy(solution);
      return found && [found.t];
    },
  },

  mistakes: [
    noLineSearch,
    {
      ...named('wrong-shrink', (t) => t.descent.mistakes.wrongShrink),
      problem: (problem) => (problem.shrink === 0.5 ? undefined : { ...problem, shrink: 0.5 }),
    },
    {
      ...named('bound-without-step', (t) => t.descent.mistakes.boundWithoutStep),
      slips: { bound: (_, earlier, { mu }) => earlier('value')[0] + mu * earlier('slope')[0] },
    },
    {
      ...named('sign', (t) => t.common.mistakes.sign),
      explain: (view) => view.t.descent.mistakes.boundSign,
      slips: { bound: (bound, earlier) => 2 * earlier('value')[0] - bound },
    },
    {
      ...named('gradient-for-direction', (t) => t.descent.mistakes.gradientForDirection),
      problem: (problem) => problem.d && { ...problem, d: undefined },
    },
    {
      ...named('normalised-direction', (t) => t.descent.mistakes.normalised),
      problem: (problem) => problem.d && { ...problem, d: scale(1 / norm(problem.d), problem.d) },
      slips: { direction: (d) => scale(1 / norm(d), d) },
    },
    ...objectiveMistakes<Problem>({ differentiates: true }),
  ],

  practice(random, difficulty) {
    const objective = practiceObjective(random, difficulty);
    if (difficulty === 'easy') return { ...objective, mu: random.pick(['0.001', '0.1']) };
    const along = { ...objective, d: typedList([random.nonZero(3), random.nonZero(3)]) };
    if (difficulty === 'medium' && random.integer(0, 1) === 0) return { ...along, rule: 'exact' };
    return { ...along, mu: random.pick(['0.1', '0.25', '0.4']), shrink: random.pick(['0.5', '0.6', '0.8']) };
  },
};
