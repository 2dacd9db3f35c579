import 'reflect-metadata';
import { existsSync } from 'node:fs';
import { lexicographicSortSchema, printSchema, type GraphQLSchema } from 'graphql';
import { buildSchemaSync, type PubSub } from 'type-graphql';
import { TokenResolver, UserTokensResolver } from './people/token.resolver';
import { UserResolver } from './people/user.resolver';
import { ProjectResolver } from './projects/project.resolver';
import { ProjectSpecificationsResolver, SpecificationResolver } from './projects/specification.resolver';

const subjects = ['sheets', 'runs', 'library', 'files']
  .filter((name) => ['ts', 'js'].some((ending) => existsSync(`${__dirname}/${name}/index.${ending}`)))
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  .flatMap((name) => require(`./${name}`).resolvers);

function unused(): never {
  throw new Error('Subscriptions read from PostgreSQL: give the field its own `subscribe`.');
}

/** type-graphql demands one, even when every subscription brings its own iterator. */
const NO_PUB_SUB: PubSub = { publish: unused, subscribe: unused };

let schema: GraphQLSchema | undefined;

export function apiSchema(): GraphQLSchema {
  return (schema ??= buildSchemaSync({
    resolvers: [
      UserResolver,
      TokenResolver,
      UserTokensResolver,
      ProjectResolver,
      SpecificationResolver,
      ProjectSpecificationsResolver,
      ...subjects,
    ],
    pubSub: NO_PUB_SUB,
  }));
}

/** The text of schema.graphql. */
export function printApiSchema(): string {
  return `# Printed by \`npm run schema\`. Do not edit.\n\n${printSchema(lexicographicSortSchema(apiSchema()))}\n`;
}
