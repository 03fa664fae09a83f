import { type Dialect, PostgresDialect } from 'kysely';
import { Pool } from 'pg';

const PATIENCE_MS = 5000;

export function postgresDialect(connectionString: string): Dialect {
  const pool = new Pool({ connectionString, connectionTimeoutMillis: PATIENCE_MS, lock_timeout: PATIENCE_MS });
  // An idle connection that breaks is dropped by the pool; if the server is gone, the next query says so.
  pool.on('error', () => {});
  return new PostgresDialect({ pool });
}
