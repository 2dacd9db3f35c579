import { GraphQLError, GraphQLScalarType, type ValueNode } from 'graphql';
import { GraphQLDate, GraphQLDateTimeISO } from 'graphql-scalars';

const INSTANT = '2026-03-01T09:30:00.000Z';
const DAY = '2026-03-01';

/** The library's own refusals do not show the form that it wants. */
function showingForm(scalar: GraphQLScalarType, name: string, description: string, mend: string): GraphQLScalarType {
  const parsed = (parse: () => unknown, node?: ValueNode): unknown => {
    try {
      return parse();
    } catch {
      throw new GraphQLError(`This is not a ${name}. ${mend}`, { nodes: node });
    }
  };
  return new GraphQLScalarType({
    ...scalar.toConfig(),
    name,
    description,
    parseValue: (value) => parsed(() => scalar.parseValue(value)),
    parseLiteral: (node) => parsed(() => scalar.parseLiteral(node), node),
  });
}

/** Use it in place of `Date` in decorators. */
export const DateTime = showingForm(
  GraphQLDateTimeISO,
  'DateTime',
  `An instant as RFC 3339 text, such as ${INSTANT}.`,
  `Give a date, a time and a zone, such as "${INSTANT}" or "${DAY}T00:00:00+08:00".`,
);

export const Day = showingForm(GraphQLDate, 'Date', `A day, such as ${DAY}.`, `Give a day such as "${DAY}".`);
