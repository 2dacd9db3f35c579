import { astFromValue, buildSchema, findBreakingChanges, isInputObjectType, isObjectType, print } from 'graphql';
import { printApiSchema } from '../../src/api/schema';
import { resolveConstruction } from '../../src/reactor/requirements/construction';
import { releases } from '../support/releases';

/** The default of every argument and input field. A program that leaves one out relies on it. */
function defaultsOf(schema) {
  const inputs = Object.values(schema.getTypeMap()).flatMap((type) => {
    if (!isInputObjectType(type) && !isObjectType(type)) return [];
    return Object.values(type.getFields()).flatMap((field) =>
      isInputObjectType(type)
        ? [[`${type.name}.${field.name}`, field]]
        : field.args.map((argument) => [`${type.name}.${field.name}(${argument.name})`, argument]),
    );
  });
  const defaulted = inputs.filter(([, { defaultValue }]) => defaultValue !== undefined);
  return new Map(defaulted.map(([name, { defaultValue, type }]) => [name, print(astFromValue(defaultValue, type))]));
}

/** These depend on the conductor, so the resolver fills them in. A released program names no conductor. */
const FILLED_IN = ['resistivityOhmMm2PerM', 'densityKgPerM3'].map((name) => [
  `ConstructionInput.${name}`,
  String(resolveConstruction({})[name]),
]);

function breakingChanges(releasedText, currentText) {
  const [released, current] = [buildSchema(releasedText), buildSchema(currentText)];
  const defaults = new Map([...FILLED_IN, ...defaultsOf(current)]);
  const changed = [...defaultsOf(released)].filter(([name, value]) => defaults.get(name) !== value);
  return [
    ...findBreakingChanges(released, current).map(({ description }) => description),
    ...changed.map(([name, value]) => `${name} no longer defaults to ${value}.`),
  ];
}

test.each(releases)('programs written for $version keep working with the served schema', ({ schema }) => {
  expect(breakingChanges(schema, printApiSchema())).toEqual([]);
});

test.each([
  ['mass: Float', 'massKg: Float', 'Query.mass was removed.'],
  ['= 50', '= 60', 'Rating.frequencyHz no longer defaults to 50.'],
  ['= 20', '= 10', 'Query.designs(first) no longer defaults to 20.'],
])('changing %j to %j would count as breaking', (from, to, complaint) => {
  const schema = `
    input Rating { frequencyHz: Float! = 50 }
    type Query { mass: Float, designs(rating: Rating, first: Int! = 20): [ID] }`;
  expect(breakingChanges(schema, schema.replace(from, to))).toContain(complaint);
});
