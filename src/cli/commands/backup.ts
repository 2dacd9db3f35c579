import type { Command } from 'commander';

async function backup(file: string, { overwrite }: { overwrite?: boolean }): Promise<void> {
  const { writeBackup } = await import('../../db/backup/backup.js');
  const { reach } = await import('../../db/connect.js');
  const { databaseLocation, requireExisting } = await import('../../db/location.js');

  // A backup neither creates nor migrates: it must be safe to take just before an upgrade.
  const database = await reach(requireExisting(databaseLocation(process.env)), 'command');
  const interrupt = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => interrupt.abort());
  try {
    const { rows, skippedTables } = await writeBackup(database.pool, file, { overwrite, signal: interrupt.signal });
    console.log(`Wrote ${rows} rows to ${file}.`);
    for (const name of skippedTables)
      console.log(`Left out the table "${name}": it is not Aircore's, and cannot be read.`);
  } finally {
    await database.close();
  }
}

export function register(program: Command): void {
  program
    .command('backup')
    .description('write a snapshot of the database to a file; the server may go on running')
    .argument('<file>', 'the file to write, such as aircore.backup.gz')
    .option('--overwrite', 'replace the file if it exists')
    .addHelpText('after', '\nThe database is the one at DATABASE_URL or, without that, in AIRCORE_DATA_DIR.')
    .action(backup);
}
