import { Ctx, Float, Query, Resolver } from 'type-graphql';
import type { Translate } from '../../i18n';
import { REQUIREMENT_FIELDS, type RequirementField as Row } from '../../reactor/requirements';
import type { Context } from '../context';
import { listCost } from '../cost';
import { NULLABLE, objectType } from './declare';
import { enumType } from './enums';

const Kind = enumType('RequirementKind', 'What a requirement’s value is.', {
  NUMBER: 'A number.',
  INTEGER: 'A whole number.',
  LIST: 'A list of numbers.',
  CHOICE: 'One of `choices`.',
});

interface ServedField extends Pick<Row, 'path' | 'label' | 'description' | 'optionalGroup'> {
  kind: keyof typeof Kind;
  unit: string | null;
  min: number | null;
  max: number | null;
  choices: readonly string[] | null;
  default: string | null;
  optional: boolean;
  onlyFor: string | null;
  advanced: boolean;
}

const RequirementField = objectType<ServedField>('RequirementField', 'One field of `RequirementsInput`, for forms.', {
  path: [String, 'Such as `duty.shortCircuit.currentA`. Errors name the field by it.'],
  label: [String, 'What it is called, in the caller’s language.'],
  description: [String, 'What it means, likewise.'],
  kind: [Kind, 'What its value is.'],
  unit: [String, 'Null for a count, a factor, a price or a choice.', NULLABLE],
  min: [Float, 'The least value, or the least item of a list.', NULLABLE],
  max: [Float, 'The greatest.', NULLABLE],
  choices: [[String], 'The values of a choice.', NULLABLE],
  default: [
    String,
    'As typed; a list is parted by spaces. Null if it is none, or follows from other fields.',
    NULLABLE,
  ],
  optional: [Boolean, 'Whether null is one of its values, and means "none".'],
  optionalGroup: [String, 'The path of its group, if that may be left out as a whole.', NULLABLE],
  onlyFor: [String, 'The only loss model or thermal model that reads it.', NULLABLE],
  advanced: [Boolean, 'Whether it is a constant of the model, which few will set.'],
});

function served(row: Row, t: Translate): ServedField {
  const { path, optionalGroup, unit = null, onlyFor = null } = row;
  const values =
    row.kind === 'choice'
      ? { kind: Kind.CHOICE, min: null, max: null, choices: row.choices }
      : {
          kind: row.kind ? Kind.LIST : row.whole ? Kind.INTEGER : Kind.NUMBER,
          min: row.min,
          max: row.max,
          choices: null,
        };
  return {
    path,
    label: t(row.label),
    description: t(row.description),
    optionalGroup,
    unit,
    onlyFor,
    ...values,
    default: row.default == null ? null : [row.default].flat().join(' '),
    optional: row.optional ?? false,
    advanced: row.advanced ?? false,
  };
}

@Resolver()
export class RequirementFieldsResolver {
  @Query(() => [RequirementField], {
    complexity: listCost(REQUIREMENT_FIELDS.length),
    description: 'Every requirement but `duty.harmonics`, with its label, unit, range and default.',
  })
  requirementFields(@Ctx() { t }: Context): ServedField[] {
    return REQUIREMENT_FIELDS.map((row) => served(row, t));
  }
}
