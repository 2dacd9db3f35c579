import { readFileSync } from 'node:fs';
import { isIntrospectionType, isSpecifiedScalarType } from 'graphql';
import { apiSchema, printApiSchema } from '../../src/api/schema';
import { packagePath } from '../../src/paths';

test('schema.graphql is current ("npm run schema" prints it)', () => {
  expect(readFileSync(packagePath('schema.graphql'), 'utf8')).toBe(printApiSchema());
});

test('every type, field, argument and enum value is described', () => {
  const types = Object.values(apiSchema().getTypeMap()).filter(
    (type) => !isIntrospectionType(type) && !isSpecifiedScalarType(type),
  );
  const parts = types.flatMap((type) => [
    ...(['Query', 'Mutation', 'Subscription'].includes(type.name) ? [] : [[type.name, type]]),
    ...[...Object.values(type.getFields?.() ?? {}), ...(type.getValues?.() ?? [])].flatMap((field) => [
      [`${type.name}.${field.name}`, field],
      ...(field.args ?? []).map((argument) => [`${type.name}.${field.name}(${argument.name})`, argument]),
    ]),
  ]);
  expect(parts.length).toBeGreaterThan(300);
  expect(parts.filter(([, part]) => !part.description).map(([name]) => name)).toEqual([]);
});
