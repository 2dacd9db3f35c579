import { escapeIdentifier, type ClientBase } from 'pg';
import { HISTORY_TABLE } from '../migrate';
import { readMigrations } from '../migration-files';
import type { Table } from './format';

export interface StoredTable extends Table {
  readable: boolean;
  /** Whether this user may change its keys and triggers. */
  owned: boolean;
}

/** The tables that hold data, from PostgreSQL's catalog, so that a new one cannot be forgotten. */
export async function listTables(session: ClientBase): Promise<StoredTable[]> {
  const { rows } = await session.query<StoredTable>(
    `SELECT relname AS name, array_agg(attname::text ORDER BY attnum) AS columns,
       has_table_privilege(pg_class.oid, 'SELECT') AS readable, pg_has_role(relowner, 'USAGE') AS owned
     FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid
     WHERE relnamespace = 'public'::regnamespace AND relkind = 'r' AND relname <> $1
       AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
       AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = pg_class.tableoid AND objid = pg_class.oid AND deptype = 'e')
     GROUP BY pg_class.oid ORDER BY relname`,
    [HISTORY_TABLE],
  );
  return rows;
}

/** Whether one of Aircore's migrations makes the table. */
export function isOurs(name: string): boolean {
  const quoted = escapeIdentifier(name);
  return readMigrations().some(
    ({ sql }) => sql.includes(`CREATE TABLE ${quoted}`) || sql.includes(`RENAME TO ${quoted}`),
  );
}

/** The tables that a restore may fill. Those of other users are left alone. */
export async function ownedTables(session: ClientBase): Promise<Table[]> {
  return (await listTables(session)).filter(({ name, owned }) => owned || isOurs(name));
}

/** The table and its columns, as COPY wants them. */
export function copyTarget({ name, columns }: Table): string {
  return `${escapeIdentifier(name)} (${columns.map(escapeIdentifier).join(', ')})`;
}
