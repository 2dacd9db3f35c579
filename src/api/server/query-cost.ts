import { getNullableType, isListType, type DocumentNode, type GraphQLSchema } from 'graphql';
import { fieldExtensionsEstimator, getComplexity, type ComplexityEstimator } from 'graphql-query-complexity';
import { MAX_PAGE_SIZE } from '../../catalog/paging';
import { limitExceeded } from '../../errors';
import { ASSUMED_LIST_LENGTH } from '../cost';
import type { ServerLimits } from './limits';

const bySize: ComplexityEstimator = ({ field, args, childComplexity }) => {
  // A page size out of range gets its own, clearer error from the resolver.
  if (typeof args.first === 'number') return 1 + Math.min(Math.max(args.first, 1), MAX_PAGE_SIZE) * childComplexity;
  return 1 + (isListType(getNullableType(field.type)) ? ASSUMED_LIST_LENGTH : 1) * childComplexity;
};

export interface Operation {
  schema: GraphQLSchema;
  document: DocumentNode;
  variables?: Record<string, unknown> | null;
  operationName?: string | null;
}

/** The operation must be valid. Variables of the wrong type throw a `GraphQLError`. */
export function checkCost({ schema, document, variables, operationName }: Operation, limits: ServerLimits): void {
  const cost = getComplexity({
    schema,
    query: document,
    variables: variables ?? undefined,
    operationName: operationName ?? undefined,
    estimators: [fieldExtensionsEstimator(), bySize],
  });
  if (cost > limits.queryCost) {
    throw limitExceeded(
      'query',
      'costs {{cost}}, and {{max}} is the most. ' +
        'Ask for smaller pages with "first", or fetch sheets one front at a time.',
      { cost: Math.round(cost), max: limits.queryCost },
    );
  }
}
