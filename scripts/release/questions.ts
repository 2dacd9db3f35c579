// The queries whose answers a release freezes. They are derived from the schema, so that no field is forgotten.
import { assertObjectType, getNamedType, isObjectType, isRequiredArgument, parse, print } from 'graphql';
import type { GraphQLField, GraphQLObjectType, GraphQLSchema } from 'graphql';

/** Each of these is asked for on its own, so elsewhere its id is enough. */
const RECORDS = ['User', 'Project', 'Specification', 'Run', 'Design', 'Shop'];

/** Asking changes the first. The others are made anew from each version's model and forms, or need prices. */
const UNSTABLE_FIELDS = ['lastUsedAt', 'secondOpinion', 'requirementValues', 'typedValues', 'lifetimeCost'];

function selectField(field: GraphQLField<unknown, unknown>, above: string[]): string {
  const switches = field.args.filter(({ name }) => name.startsWith('include')).map(({ name }) => `${name}: true`);
  const head = switches.length > 0 ? `${field.name}(${switches.join(', ')})` : field.name;
  const type = getNamedType(field.type);
  if (!isObjectType(type)) return head;
  return `${head} ${RECORDS.includes(type.name) ? '{ id }' : selectAll(type, [...above, field.name])}`;
}

/** @param above The fields that lead here. A phase's sheet would lead to its `set` again. */
function selectAll(type: GraphQLObjectType, above: string[] = []): string {
  const fields = Object.values(type.getFields()).filter(
    ({ name, args }) =>
      !UNSTABLE_FIELDS.includes(name) && !(name === 'set' && above.includes(name)) && !args.some(isRequiredArgument),
  );
  return `{ ${fields.map((field) => selectField(field, above)).join(' ')} }`;
}

/** By name. "Overview" and "AuditTrail" take no variable; the others take the `id` of what they are named after. */
export function questionsFor(schema: GraphQLSchema): Record<string, string> {
  const all = (name: string): string => selectAll(assertObjectType(schema.getType(name)));
  const byId = (name: string): string => `query ($id: ID!) { ${name.toLowerCase()}(id: $id) ${all(name)} }`;
  const overview = `{
    viewer { id }
    users { nodes ${all('User')} }
    projects(includeArchived: true) { nodes { id } }
    shops(includeArchived: true) { id }
    importTemplates ${all('ImportTemplate')}
    specifications(filter: { includeArchived: true }) { nodes { id runs(includeArchived: true) { nodes { id status } } } }
    designs(filter: { includeArchived: true }, first: 100) { totalCount nodes { id } }
    byText: designs(filter: { text: "SKETCH" }) { nodes { id } }
    byRating: designs(filter: { rating: { powerKvar: { min: 49, max: 51 } }, feasible: true }, orderBy: LIGHTEST) { nodes { id } }
    compareChoices(prices: { aluminumPerKg: 3, lossPerKw: 2000 }) ${all('ChoiceComparisonConnection')}
  }`;
  const questions = [
    ['Overview', overview],
    ['AuditTrail', `{ auditTrail(first: 100) { nodes ${all('AuditEvent')} } }`],
    ...['Project', 'Specification', 'Run', 'Design', 'Shop'].map((name) => [name, byId(name)]),
  ];
  return Object.fromEntries(questions.map(([name, query]) => [name, print(parse(query))]));
}
