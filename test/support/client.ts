import { createClient } from 'graphql-ws';
import WebSocket from 'ws';

/** Talks to a server as a user's program would. */
export function apiClient(url, token?) {
  const headers = token ? { authorization: `Bearer ${token}` } : {};

  const post = (query, variables?) =>
    fetch(`${url}/graphql`, {
      method: 'POST',
      headers: { ...headers, 'content-type': 'application/json' },
      body: JSON.stringify({ query, variables }),
    });

  /** The whole answer, with `data` and `errors`. */
  const raw = async (query, variables?) => (await post(query, variables)).json();

  /** The value of the first field. Throws on any error. */
  const gql = async (query, variables?) => {
    const { data, errors } = await raw(query, variables);
    if (errors) throw new Error(JSON.stringify(errors[0]));
    return Object.values(data)[0];
  };

  /** The first error as `{ code, field, message }`. Throws if there is none. */
  const refusal = async (query, variables?) => {
    const { errors } = await raw(query, variables);
    if (!errors) throw new Error(`Not refused: ${query}`);
    return { ...errors[0].extensions, message: errors[0].message };
  };

  /** A graphql-ws client that does not reconnect. Dispose of it. */
  const socket = (options = {}) =>
    createClient({
      url: `${url.replace('http', 'ws')}/graphql`,
      webSocketImpl: WebSocket,
      connectionParams: headers,
      retryAttempts: 0,
      ...options,
    });

  /** The first field's value in each result over a WebSocket, until the stream ends or `until` holds for one. */
  const subscribe = async (query, variables?, until?) => {
    const client = socket();
    const values = [];
    try {
      for await (const { data, errors } of client.iterate({ query, variables })) {
        if (errors) throw errors;
        values.push(Object.values(data)[0]);
        if (await until?.(values.at(-1))) break;
      }
    } finally {
      await Promise.resolve(client.dispose()).catch(() => undefined);
    }
    return values;
  };

  const follow = (runId, { afterGeneration = undefined, until = undefined } = {}) =>
    subscribe(
      `subscription ($runId: ID!, $afterGeneration: Int) { runProgress(runId: $runId, afterGeneration: $afterGeneration) {
        status generation { number evaluations archive { massKg lossW } } } }`,
      { runId, afterGeneration },
      until,
    );

  const createProject = async (name = 'Project') =>
    (await gql('mutation ($name: String!) { createProject(input: { name: $name }) { id } }', { name })).id;

  /** Stores a specification, in a new project unless one is given, and returns its id. */
  const specify = async (requirements, { projectId = undefined, name = 'Reactor' } = {}) => {
    const input = { projectId: projectId ?? (await createProject()), name, requirements };
    return (
      await gql('mutation ($input: CreateSpecificationInput!) { createSpecification(input: $input) { id } }', { input })
    ).id;
  };

  const startRun = async (id, settings?) =>
    (
      await gql(
        'mutation ($id: ID!, $settings: RunSettingsInput) { startRun(specificationId: $id, settings: $settings) { id } }',
        {
          id,
          settings,
        },
      )
    ).id;

  /** Runs to the end and returns the run's id. */
  const optimize = async (specificationId, settings?) => {
    const id = await startRun(specificationId, settings);
    const { status } = (await follow(id)).at(-1);
    if (status !== 'COMPLETED') throw new Error(`The run ended ${status}.`);
    return id;
  };

  const setMember = (projectId, userId, role) =>
    gql(
      'mutation ($projectId: ID!, $userId: ID!, $role: Role) { setProjectMember(projectId: $projectId, userId: $userId, role: $role) { id } }',
      { projectId, userId, role },
    );

  /** A new user's client, with their `userId`. The caller must be an administrator. */
  const createUser = async (name = `user ${crypto.randomUUID()}`) => {
    const made = await gql('mutation ($name: String!) { createUser(name: $name) { user { id } token } }', { name });
    return { ...apiClient(url, made.token), userId: made.user.id };
  };

  return {
    url,
    token,
    post,
    raw,
    gql,
    refusal,
    socket,
    subscribe,
    follow,
    createProject,
    specify,
    startRun,
    optimize,
    setMember,
    createUser,
  };
}
