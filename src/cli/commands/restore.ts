import type { Command } from 'commander';

async function restore(file: string): Promise<void> {
  const { checkBackup, restoreBackup } = await import('../../db/backup/restore.js');
  const { reach } = await import('../../db/connect.js');
  const { databaseLocation } = await import('../../db/location.js');

  const backup = await checkBackup(file);
  const database = await reach(databaseLocation(process.env), 'command');
  try {
    const { rows, skippedTables } = await restoreBackup(database.pool, backup);
    console.log(`Restored ${rows} rows from the backup of ${backup.header.createdAt}.`);
    for (const name of skippedTables) console.log(`Left out the table "${name}", which is not one of Aircore's.`);
  } finally {
    await database.close();
  }
}

export function register(program: Command): void {
  program
    .command('restore')
    .description('load a backup into an empty database or a new data folder')
    .argument('<file>', 'a file that "aircore backup" wrote')
    .addHelpText('after', '\nThe database is the one at DATABASE_URL or, without that, in AIRCORE_DATA_DIR.')
    .action(restore);
}
