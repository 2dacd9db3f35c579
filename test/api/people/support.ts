import { apiClient } from '../../support/client';

export const PASSWORD = 'correct horse 电抗器';
export const ME = '{ viewer { name } }';
export const INVITE = 'mutation ($name: String!) { inviteUser(name: $name) { code user { id } } }';
export const ACCEPT = `mutation ($code: String!, $password: String!) {
  acceptInvitation(code: $code, password: $password) { token } }`;
export const SIGN_IN = `mutation ($name: String!, $password: String!) {
  signIn(name: $name, password: $password) { token expiresAt } }`;

/** The client of someone who has just accepted an invitation. */
export async function colleague(app, name) {
  const { code, user } = await app.gql(INVITE, { name });
  const { token } = await apiClient(app.url).gql(ACCEPT, { code, password: PASSWORD });
  return { ...apiClient(app.url, token), userId: user.id };
}

export const updateUser = (id, input) => `mutation { updateUser(id: "${id}", input: { ${input} }) { name } }`;
export const openProject = (id, role) =>
  `mutation { updateProject(id: "${id}", input: { companyRole: ${role} }) { id } }`;
