import { type Dialect, PostgresDialect } from 'kysely';
import { Pool } from 'pg';

const PATIENCE_MS = 5000;

export function postgresDialect(connectionString: string): Dialect {
  const pool = new Pool({
    connectionString,
    connectionTimeoutMillis: PATIENCE_MS,
    query_timeout: PATIENCE_MS,
    keepAlive: true,
  });
  // A broken connection fails its own query, or is dropped if idle. It also raises an event, which would be fatal.
  pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}));
  return new PostgresDialect({ pool });
}
