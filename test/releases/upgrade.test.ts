import { loadSheets } from '../../src/catalog/designs/sheets';
import { requirementsOf } from '../../src/catalog/specifications';
import { checkBackup, restoreBackup } from '../../src/db/backup/restore';
import { analyzeWinding, windingOf } from '../../src/reactor/analysis';
import { wordFindings } from '../../src/reactor/findings';
import { resolveRequirements } from '../../src/reactor/requirements';
import { secondOpinion } from '../../src/reactor/second-opinion';
import { settingsOf } from '../../src/runs/plan';
import { createBlankDatabase } from '../support/database';
import { releases } from '../support/releases';

/** The paths at which `stored` has a field that `fresh` lacks, or the reverse, or another number. */
function differences(stored, fresh, path = '') {
  if (typeof stored === 'number') return Math.abs(stored - fresh) <= 1e-9 * Math.max(1, Math.abs(stored)) ? [] : [path];
  if (stored === undefined || fresh === undefined) return [path];
  if (stored === null || typeof stored !== 'object') return [];
  return Object.keys({ ...stored, ...fresh }).flatMap((key) => differences(stored[key], fresh[key], `${path}.${key}`));
}

describe.each(releases)('the data of $version', (release) => {
  let database;
  beforeAll(async () => {
    database = await createBlankDatabase();
    await restoreBackup(database.pool, await checkBackup(release.backupFile));
  });
  afterAll(() => database.close());

  test('has whole requirements and settings', async () => {
    const specifications = await database.prisma.specification.findMany();
    expect(specifications.length).toBeGreaterThan(1);
    for (const each of specifications)
      expect(requirementsOf(each)).toStrictEqual(resolveRequirements(each.requirements));
    const objectives = (await database.prisma.run.findMany()).map((run) => settingsOf(run).objective);
    expect(objectives).toContain('MASS');
    expect(objectives).not.toContain(undefined);
  });

  test('has whole sheets, whose figures the analysis still gives', async () => {
    const ids = (await database.prisma.design.findMany({ select: { id: true } })).map(({ id }) => id);
    const sheets = [...(await loadSheets(database, ids)).values()];
    expect(new Set(sheets.map(({ lossModel }) => lossModel)).size).toBe(2);
    for (const stored of sheets) {
      const fresh = analyzeWinding(stored.requirements, windingOf(stored));
      const prose = { warnings: [], methods: [] };
      expect(differences({ ...stored, ...prose }, { ...fresh, ...prose })).toEqual([]);
      expect(wordFindings(stored).methods[0].subject).toBe('Inductance and currents');
    }
    expect(
      secondOpinion(sheets.find(({ requirements }) => requirements.construction.thermalModel === 'PAPER')).asBuilt
        .hotSpotRiseK,
    ).toBeGreaterThan(0);
  });
});
