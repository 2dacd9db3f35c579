// A database that Aircore shares with another program, whose tables it may not read.
import path from 'node:path';
import { writeBackup } from '../../../src/db/backup/backup';
import { checkBackup, restoreBackup } from '../../../src/db/backup/restore';
import { connect } from '../../../src/db/connect';
import { openDatabase } from '../../../src/db/database';
import { administer, urlOfDatabase } from '../../support/administer';
import { describeWithOutsideServer, startOutsideServer } from '../../support/outside-server';
import { cleanUp, scratchFolder } from '../../support/process';

const FOREIGN_TABLE = `CREATE TABLE wages (id serial PRIMARY KEY, boss int REFERENCES wages);
  INSERT INTO wages DEFAULT VALUES`;

describeWithOutsideServer('beside a table of another user', () => {
  let server, source, target;
  beforeAll(async () => {
    server = await startOutsideServer();
    await administer(server.adminUrl, 'CREATE DATABASE target OWNER aircore');
    for (const name of ['aircore', 'target']) await administer(urlOfDatabase(server.adminUrl, name), FOREIGN_TABLE);
    source = await connect({ databaseUrl: server.url, dataDir: '' });
    target = openDatabase(urlOfDatabase(server.url, 'target'));
  });
  afterAll(async () => {
    await Promise.all([source?.close(), target?.close(), cleanUp()]);
    await server?.close();
  });

  test('a backup names it and leaves it out, and a restore leaves it alone', async () => {
    await source.prisma.project.create({ data: { name: 'Ours' } });
    const file = path.join(scratchFolder(), 'backup.gz');
    expect(await writeBackup(source.pool, file)).toMatchObject({ skippedTables: ['wages'] });
    await restoreBackup(target.pool, await checkBackup(file));
    expect(await target.prisma.project.findMany()).toMatchObject([{ name: 'Ours' }]);
  });

  test('a backup fails if one of Aircore’s own tables cannot be read', async () => {
    await administer(urlOfDatabase(server.adminUrl, 'aircore'), 'ALTER TABLE selections OWNER TO admin');
    await expect(writeBackup(source.pool, path.join(scratchFolder(), 'backup.gz'))).rejects.toThrow(
      /may not read Aircore's table "selections"/,
    );
  });
});
