import { startLibrary } from './library/support';
import { at } from '../support/library';
import { until } from '../support/process';

let app;
beforeAll(async () => (app = await startLibrary()));
afterAll(() => app.stop());

/** Holds the row until all updates have read it and wait to write, which is the worst order for them. */
async function updateTogether(kind, id, inputs) {
  const { pool } = app.database;
  const table = `${kind.toLowerCase()}s`;
  const holder = await pool.connect();
  await holder.query(`BEGIN; SELECT FROM ${table} WHERE id = '${id}' FOR NO KEY UPDATE`);
  const updates = inputs.map((input) => app.gql(`mutation { update${kind}(id: "${id}", input: { ${input} }) { id } }`));
  const waiting = "SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'";
  await until(async () => (await pool.query(waiting)).rowCount === inputs.length);
  await holder.query('COMMIT').finally(() => holder.release());
  await Promise.all(updates);
  return (await pool.query(`SELECT * FROM ${table} WHERE id = $1`, [id])).rows[0];
}

describe('updates of different fields at the same moment all last', () => {
  test('for a specification', async () => {
    const { id } = await app.stock.specification();
    expect(await updateTogether('Specification', id, ['archived: true', 'name: "A"', 'note: "B"'])).toMatchObject({
      name: 'A',
      note: 'B',
      search_text: 'a\nb',
      archived_at: expect.anything(),
    });
  });

  test('for a project', async () => {
    const inputs = ['archived: true', 'name: "A"', 'description: "B"', 'companyRole: VIEWER'];
    expect(await updateTogether('Project', await app.createProject(), inputs)).toMatchObject({
      search_text: 'a\nb',
      company_role: 'VIEWER',
      archived_at: expect.anything(),
    });
  });

  test('for a run', async () => {
    const { id } = await app.stock.run((await app.stock.specification()).id, []);
    expect(await updateTogether('Run', id, ['archived: true', 'name: "A"'])).toMatchObject({
      name: 'A',
      search_text: 'a',
      archived_at: expect.anything(),
    });
  });

  test('for a design', async () => {
    const [id] = (await app.stock.specification(at([50, 900]))).designIds;
    expect(await updateTogether('Design', id, ['name: "A"', 'note: "B"'])).toMatchObject({ name: 'A', note: 'B' });
    expect(await app.database.prisma.designText.findUnique({ where: { designId: id } })).toMatchObject({
      searchText: 'a\nb',
    });
  });
});
