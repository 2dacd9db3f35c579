import 'reflect-metadata';
import { lexicographicSortSchema, printSchema, type GraphQLSchema } from 'graphql';
import { buildSchemaSync, type PubSub } from 'type-graphql';
import * as files from './files';
import * as library from './library';
import * as lifecycle from './lifecycle';
import * as orders from './orders';
import * as people from './people';
import { ProjectResolver } from './projects/project.resolver';
import { ProjectSpecificationsResolver, SpecificationResolver } from './projects/specification.resolver';
import * as runs from './runs';
import * as sheets from './sheets';

function unused(): never {
  throw new Error('Subscriptions read from PostgreSQL: give the field its own `subscribe`.');
}

/** type-graphql demands one, even when every subscription brings its own iterator. */
const NO_PUB_SUB: PubSub = { publish: unused, subscribe: unused };

let schema: GraphQLSchema | undefined;

export function apiSchema(): GraphQLSchema {
  return (schema ??= buildSchemaSync({
    resolvers: [
      ...people.resolvers,
      ProjectResolver,
      SpecificationResolver,
      ProjectSpecificationsResolver,
      ...sheets.resolvers,
      ...runs.resolvers,
      ...library.resolvers,
      ...lifecycle.resolvers,
      ...orders.resolvers,
      ...files.resolvers,
    ],
    pubSub: NO_PUB_SUB,
  }));
}

/** The text of schema.graphql. */
export function printApiSchema(): string {
  return `# Printed by \`npm run schema\`. Do not edit.\n\n${printSchema(lexicographicSortSchema(apiSchema()))}\n`;
}
