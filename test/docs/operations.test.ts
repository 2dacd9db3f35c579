// Runs every ```graphql block of the docs, a page's blocks in order, on a project of that page's own.
import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'graphql';
import { packagePath } from '../../src/paths';
import { startApp } from '../support/app';

const pages = ['README.md', ...readdirSync(packagePath('docs')).map((file) => `docs/${file}`)]
  .filter((file) => file.endsWith('.md'))
  .map((file) => [
    file,
    [...readFileSync(packagePath(file), 'utf8').matchAll(/^```graphql\n(.*?)^```/gms)].map((match) => match[1]),
  ])
  .filter(([, blocks]) => blocks.length > 0);

let app;
beforeAll(async () => (app = await startApp({ worker: true })));
afterAll(() => app.stop());

/** The variables that a documented operation may declare. Those with a default, or nullable, need not be here. */
async function exampleVariables() {
  const projectId = await app.createProject();
  const specificationId = await app.specify({ rating: { powerKvar: 50, voltageV: 317.5 } }, { projectId });
  const runId = await app.optimize(specificationId, { searchSpace: 'BALANCED', generations: 5, seed: 1 });
  const { front } = await app.gql('query ($runId: ID!) { run(id: $runId) { front { id } } }', { runId });
  const [designId, otherDesignId] = [front[0].id, front.at(-1).id];
  const select = 'mutation ($designId: ID!) { selectDesign(designId: $designId, intent: MATERIAL_SAVING) { id } }';
  return {
    projectId,
    specificationId,
    specificationIds: [specificationId],
    runId,
    designId,
    otherDesignId,
    selectionId: (await app.gql(select, { designId })).id,
    userId: (await app.createUser()).userId,
    tokenId: (await app.gql('mutation { createToken(name: "spare") { record { id } } }')).record.id,
    contentBase64: readFileSync(packagePath('examples/paper-table-3.csv')).toString('base64'),
  };
}

test.each(pages)('the operations in %s work', async (_page, blocks) => {
  const variables = await exampleVariables();
  for (const block of blocks) {
    for (const { operation, name } of parse(block).definitions.filter(({ kind }) => kind === 'OperationDefinition')) {
      const request = { query: block, variables, operationName: name?.value };
      const client = app.socket();
      const results = [];
      for await (const result of client.iterate(request)) results.push(result);
      await client.dispose();

      expect({ block, errors: results.flatMap((result) => result.errors ?? []) }).toEqual({ block, errors: [] });
      expect(results.length).toBeGreaterThan(operation === 'subscription' ? 1 : 0);
      expect(Object.values(results[0].data)).not.toContain(null);
    }
  }
});
