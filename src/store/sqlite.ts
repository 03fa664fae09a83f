import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type DatabaseConnection, type Dialect, type SqliteDatabase, SqliteDialect, SqliteDriver } from 'kysely';
import Database from 'libsql';

const LOCK_PATIENCE_MS = 1000;
const RETRY_MS = 25;

const isLocked = (error: unknown) => /^SQLITE_(BUSY|LOCKED)/.test(String((error as { code?: string }).code));

/** Waits for a lock between attempts. SQLite's own waiting would block the event loop, and so every acknowledgement. */
class PatientDriver extends SqliteDriver {
  override async acquireConnection(): Promise<DatabaseConnection> {
    // Counted from before the queue for the connection, so that the waits of several queries do not add up.
    const deadline = performance.now() + LOCK_PATIENCE_MS;
    const connection = await super.acquireConnection();
    return {
      streamQuery: (query, chunkSize) => connection.streamQuery(query, chunkSize),
      async executeQuery(query) {
        for (;;) {
          try {
            return await connection.executeQuery(query);
          } catch (error) {
            if (!isLocked(error) || performance.now() > deadline) throw error;
            await sleep(RETRY_MS);
          }
        }
      },
    };
  }
}

function open(path: string): SqliteDatabase {
  mkdirSync(dirname(path), { recursive: true });
  const file = new Database(path, { timeout: 0 });
  // A commit survives a killed process without waiting for the disk, and what is deleted is overwritten.
  file.exec('pragma journal_mode = wal; pragma synchronous = normal; pragma secure_delete = on');
  // A statement's native memory is freed only when the garbage collector happens to run, so each is made once.
  const statements = new Map<string, ReturnType<SqliteDatabase['prepare']>>();
  return {
    close: () => void file.close(),
    prepare(sql) {
      const statement = statements.get(sql) ?? file.prepare(sql);
      statements.set(sql, statement);
      return statement;
    },
  };
}

export function sqliteDialect(path: string): Dialect {
  const config = { database: async () => open(path) };
  return Object.assign(new SqliteDialect(config), { createDriver: () => new PatientDriver(config) });
}
