import type { Catalogue } from '../../i18n/index.ts';
import { code } from '../../i18n/markdown.ts';
import { toCsv } from '../../jobs/csv.ts';
import { mistakeTitle } from '../../jobs/mistake-titles.ts';
import { prose, title } from '../../jobs/reply.ts';
import type { Assignment } from '../../store/assignments.ts';
import { commonest, type Effort, effortsOf, tally } from '../../tutor/progress.ts';
import { managedGuild } from '../access.ts';
import type { Exchange } from '../exchange.ts';
import { Declined } from '../failures.ts';
import { mistakeBlocks } from './progress.ts';

const ROWS_LISTED = 8;

function csvRow({ first, last, attempts, solved, mistakes }: Effort, t: Catalogue) {
  const named = mistakes.map((id) => mistakeTitle(id, t)).join('; ');
  const student = last.assignment?.studentName ?? '';
  return [student, attempts, Number(first.correct), Number(solved), first.firstWrong, named, last.at];
}

/** As autocomplete shows it. Some clients send this in place of the id. */
export const assignmentLabel = ({ title, createdAt }: Assignment) =>
  `${title} (${createdAt.slice(0, 16).replace('T', ' ')})`;

/** For the assignment picked, or named by its title, or else the latest. */
export async function showReport(exchange: Exchange, { assignment: wanted }: { assignment: string | undefined }) {
  const { store, t, preferences } = exchange;
  const all = await store.assignments.list(managedGuild(exchange));
  const assignment = all.find((it) => wanted === undefined || [it.id, it.title, assignmentLabel(it)].includes(wanted));
  if (!assignment) throw new Declined((t) => (all.length > 0 ? t.bot.classroom.unknown : t.bot.classroom.none));

  const text = t.bot.report;
  const heading = title(text.title(code(assignment.title)));
  const efforts = effortsOf(await store.results.ofAssignment(assignment.id));
  if (efforts.length === 0) return exchange.send({ blocks: [heading, prose(text.nobody)] });

  const { problems, firstTime, solved } = tally(efforts);
  const places = commonest(efforts.flatMap(({ first }) => (first.correct ? [] : [first.firstWrong])))
    .slice(0, ROWS_LISTED)
    .map(([row, count]) => prose(`${count} × ${row === null ? text.finalAnswer : text.row(row)}`));
  const content = toCsv([text.columns, ...efforts.map((effort) => csvRow(effort, t))], preferences.decimalComma);
  await exchange.send({
    blocks: [
      heading,
      prose(text.totals(problems, firstTime, solved)),
      ...(places.length > 0 ? [title(text.firstWrong), ...places] : []),
      ...mistakeBlocks(text.mistakes, efforts, t),
    ],
    csvFiles: [{ name: 'report.csv', content }],
  });
}
