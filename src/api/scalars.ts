import { GraphQLError, GraphQLScalarType, type ValueNode } from 'graphql';
import { GraphQLDateTimeISO } from 'graphql-scalars';

const EXAMPLE = '2026-03-01T09:30:00.000Z';

/** The library's own refusals do not show the form that it wants. */
function showingForm<Value>(parse: () => Value, node?: ValueNode): Value {
  try {
    return parse();
  } catch {
    const mend = `Give a date, a time and a zone, such as "${EXAMPLE}" or "2026-03-01T00:00:00+08:00".`;
    throw new GraphQLError(`This is not a DateTime. ${mend}`, { nodes: node });
  }
}

/** Use it in place of `Date` in decorators. */
export const DateTime = new GraphQLScalarType({
  ...GraphQLDateTimeISO.toConfig(),
  name: 'DateTime',
  description: `An instant as RFC 3339 text, such as ${EXAMPLE}.`,
  parseValue: (value) => showingForm(() => GraphQLDateTimeISO.parseValue(value)),
  parseLiteral: (node) => showingForm(() => GraphQLDateTimeISO.parseLiteral(node), node),
});
