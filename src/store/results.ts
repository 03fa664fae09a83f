import type { Kysely } from 'kysely';
import * as z from 'zod';
import type { Result } from '../tutor/progress.ts';
import { newId, now } from './ids.ts';
import type { Tables } from './schema.ts';

/** Only ever added to, so two answers at once cannot overwrite each other. */
export class Results {
  constructor(private readonly db: Kysely<Tables>) {}

  async add(result: Omit<Result, 'at'>): Promise<void> {
    await this.db
      .insertInto('results')
      .values({
        id: newId(),
        user_id: result.userId,
        session_id: result.sessionId,
        command: result.command,
        correct: Number(result.correct),
        first_wrong: result.firstWrong,
        mistakes: JSON.stringify(result.mistakes),
        assignment_id: result.assignment?.id ?? null,
        student_name: result.assignment?.studentName ?? null,
        created_at: now(),
      })
      .execute();
  }

  ofUser(userId: string): Promise<Result[]> {
    return this.#oldestFirst('user_id', userId);
  }

  ofAssignment(assignmentId: string): Promise<Result[]> {
    return this.#oldestFirst('assignment_id', assignmentId);
  }

  async #oldestFirst(column: 'user_id' | 'assignment_id', id: string): Promise<Result[]> {
    const rows = await this.db.selectFrom('results').selectAll().where(column, '=', id).orderBy('created_at').execute();
    return rows.map((row) => ({
      userId: row.user_id,
      sessionId: row.session_id,
      command: row.command,
      correct: row.correct === 1,
      firstWrong: row.first_wrong,
      mistakes: z.array(z.string()).parse(JSON.parse(row.mistakes)),
      assignment: row.assignment_id ? { id: row.assignment_id, studentName: row.student_name ?? '' } : undefined,
      at: row.created_at,
    }));
  }
}
