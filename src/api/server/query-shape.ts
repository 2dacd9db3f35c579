// Guards that run before validation, whose own cost grows with the square of a query's size.
import { GraphQLError, Kind, parse, type DocumentNode, type SelectionSetNode } from 'graphql';
import { limitExceeded } from '../../errors';
import type { ServerLimits } from './limits';

export function parseWithinLimits(query: string, limits: ServerLimits): DocumentNode {
  if (query.length > limits.queryCharacters) {
    throw limitExceeded('query', 'is longer than {{max}} characters. Pass data as variables.', {
      max: limits.queryCharacters,
    });
  }
  let document: DocumentNode;
  try {
    document = parse(query, { maxTokens: limits.queryTokens });
  } catch (error) {
    // A RangeError is the parser's recursion running out of stack.
    if (error instanceof RangeError) throw tooDeep(limits);
    if (error instanceof GraphQLError && error.message.includes('Parsing aborted')) {
      throw limitExceeded('query', 'has more than {{max}} tokens. Pass data as variables, or split it.', {
        max: limits.queryTokens,
      });
    }
    throw error;
  }
  checkShape(document, limits);
  return document;
}

function tooDeep(limits: ServerLimits): Error {
  return limitExceeded('query', 'nests deeper than {{max}} levels. Split it into several.', { max: limits.queryDepth });
}

function checkShape({ definitions }: DocumentNode, limits: ServerLimits): void {
  const fragments = new Map(
    definitions.flatMap((each) => (each.kind === Kind.FRAGMENT_DEFINITION ? [[each.name.value, each] as const] : [])),
  );
  const walked = new Set<SelectionSetNode>();
  const open = new Set<SelectionSetNode>();
  let fields = 0;
  let aliases = 0;

  const walk = (set: SelectionSetNode | undefined, depth: number): void => {
    // Validation reports unknown fragments and cycles.
    if (!set || open.has(set)) return;
    if (depth > limits.queryDepth) throw tooDeep(limits);
    walked.add(set);
    open.add(set);
    for (const selection of set.selections) {
      if (++fields > limits.queryFields) {
        throw limitExceeded('query', 'selects more than {{max}} fields. Split it into several.', {
          max: limits.queryFields,
        });
      }
      if (selection.kind === Kind.FIELD && selection.alias && ++aliases > limits.queryAliases) {
        throw limitExceeded('query', 'has more than {{max}} aliases. Split it into several.', {
          max: limits.queryAliases,
        });
      }
      if (selection.kind === Kind.FRAGMENT_SPREAD) walk(fragments.get(selection.name.value)?.selectionSet, depth);
      else walk(selection.selectionSet, selection.kind === Kind.FIELD ? depth + 1 : depth);
    }
    open.delete(set);
  };

  for (const each of definitions) if (each.kind === Kind.OPERATION_DEFINITION) walk(each.selectionSet, 1);
  // Unused fragments are validated too, so they count.
  for (const each of definitions) {
    if (each.kind === Kind.FRAGMENT_DEFINITION && !walked.has(each.selectionSet)) walk(each.selectionSet, 1);
  }
}

export function checkVariables(variables: unknown, limits: ServerLimits): void {
  const values: unknown[] = [variables];
  for (const value of values) {
    if (typeof value !== 'object' || value === null) continue;
    const children: unknown[] = Array.isArray(value) ? value : Object.values(value);
    if (values.length + children.length > limits.variableValues) {
      throw limitExceeded('variables', 'hold more than {{max}} values. Send fewer in one request.', {
        max: limits.variableValues,
      });
    }
    values.push(...children);
  }
}
