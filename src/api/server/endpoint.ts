import type { GraphQLSchema } from 'graphql';
import type { Database } from '../../db/database';
import type { ClientAddress } from './client-address';
import type { Gatekeeper } from './gatekeeper';
import type { ServerLimits } from './limits';

/** What the two transports share. */
export interface Endpoint {
  schema: GraphQLSchema;
  database: Database;
  gatekeeper: Gatekeeper;
  limits: ServerLimits;
  clientAddress: ClientAddress;
}
