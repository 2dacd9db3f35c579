import { escapeIdentifier, type ClientBase } from 'pg';
import { HISTORY_TABLE } from '../migrate';
import type { Table } from './format';

/** The tables that hold data, from PostgreSQL's catalog, so that a new one cannot be forgotten. */
export async function listTables(session: ClientBase): Promise<Table[]> {
  const { rows } = await session.query<Table>(
    `SELECT relname AS name, array_agg(attname::text ORDER BY attnum) AS columns
     FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid
     WHERE relnamespace = 'public'::regnamespace AND relkind = 'r' AND relname <> $1
       AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
       AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = pg_class.tableoid AND objid = pg_class.oid AND deptype = 'e')
     GROUP BY relname ORDER BY relname`,
    [HISTORY_TABLE],
  );
  return rows;
}

/** The table and its columns, as COPY wants them. */
export function copyTarget({ name, columns }: Table): string {
  return `${escapeIdentifier(name)} (${columns.map(escapeIdentifier).join(', ')})`;
}
