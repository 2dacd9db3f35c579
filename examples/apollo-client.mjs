// Optimizes a 50 kvar reactor through Apollo Client, and prints the lightest design.
//   npm install @apollo/client graphql graphql-ws rxjs ws
//   AIRCORE_URL=http://localhost:4000 AIRCORE_TOKEN=… node apollo-client.mjs
import { ApolloClient, ApolloLink, gql, HttpLink, InMemoryCache } from '@apollo/client';
import { GraphQLWsLink } from '@apollo/client/link/subscriptions';
import { createClient } from 'graphql-ws';
import WebSocket from 'ws';

const uri = `${process.env.AIRCORE_URL}/graphql`;
const headers = { authorization: `Bearer ${process.env.AIRCORE_TOKEN}` };
const socket = createClient({ url: uri.replace('http', 'ws'), connectionParams: headers, webSocketImpl: WebSocket });
const link = ApolloLink.split(
  ({ operationType }) => operationType === 'subscription',
  new GraphQLWsLink(socket),
  new HttpLink({ uri, headers }),
);
const client = new ApolloClient({ link, cache: new InMemoryCache() });

async function create(mutation, variables) {
  const { data } = await client.mutate({ mutation: gql(mutation), variables });
  return Object.values(data)[0].id;
}

const projectId = await create('mutation { createProject(input: { name: "From Apollo Client" }) { id } }');
const specificationId = await create(
  'mutation ($input: CreateSpecificationInput!) { createSpecification(input: $input) { id } }',
  { input: { projectId, name: '50 kvar', requirements: { rating: { powerKvar: 50, voltageV: 317.5 } } } },
);
const id = await create(
  'mutation ($id: ID!) { startRun(specificationId: $id, settings: { generations: 10, seed: 1 }) { id } }',
  { id: specificationId },
);

const progress = gql('subscription ($id: ID!) { runProgress(runId: $id) { status generation { number } } }');
await client.subscribe({ query: progress, variables: { id } }).forEach(({ data, error }) => {
  if (error) throw error;
  console.log(data.runProgress.generation?.number ?? data.runProgress.status);
});

const front = gql('query ($id: ID!) { run(id: $id) { id front { id massKg lossW } } }');
const [lightest] = (await client.query({ query: front, variables: { id } })).data.run.front;
console.log(`Lightest: ${lightest.massKg.toFixed(1)} kg, ${lightest.lossW.toFixed(0)} W`);
