import { startApp } from '../../support/app';
import { stocker } from '../../support/library';

export const PRICES = { aluminumPerKg: 4, lossPerKw: 400 };

export const SELECT = `mutation ($designId: ID!, $intent: Intent!, $note: String) {
  selectDesign(designId: $designId, intent: $intent, note: $note) { id } }`;
export const WITHDRAW = 'mutation ($id: ID!) { withdrawSelection(id: $id) { withdrawnAt withdrawnBy { id } } }';

export const idsOf = (rows) => rows.map(({ id }) => id);

export async function startLibrary() {
  const app = await startApp();
  const archive = (kind) => (id) =>
    app.gql(`mutation ($id: ID!) { update${kind}(id: $id, input: { archived: true }) { id } }`, { id });
  return {
    ...app,
    stock: stocker(app.database, app.administrator),
    select: async (designId, intent, note?) => (await app.gql(SELECT, { designId, intent, note })).id,
    withdraw: (id) => app.gql(WITHDRAW, { id }),
    archiveProject: archive('Project'),
    archiveSpecification: archive('Specification'),
    /** A new user with this role in these projects. */
    async member(role, ...projectIds) {
      const user = await app.createUser();
      for (const projectId of projectIds) await app.setMember(projectId, user.userId, role);
      return user;
    },
  };
}
