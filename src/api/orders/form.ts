// Forms send what was typed, and the server reads it: so every client takes the same units and lists.
import { ID } from 'type-graphql';
import type { SpecificationForm } from '../../catalog/specification-form';
import { textsOf, type FieldText as Text } from '../../files/typed/fields';
import type { Translate } from '../../i18n';
import type * as orders from '../../reactor/orders';
import type { Problems } from '../../reactor/orders/problems';
import type { Stated } from '../../reactor/orders/stated';
import type * as reactor from '../../reactor/types';
import { ReactorKind } from '../library/enums';
import { CodedFinding, enumType, Rating } from '../sheets';
import { inputType, NULLABLE, objectType, type FieldTable } from '../sheets/declare';
import type { WordedNote } from './order';

/** Enough to read a default by, and to tell it from its neighbors. */
export const SHOWN_DIGITS = 6;

export const Basis = enumType<orders.Basis>('Basis', 'The models and limits that a specification starts from.', {
  FACTORY: 'Detailed losses, physical cooling, scatter, and the limits of an insulation class.',
  PAPER: 'The paper’s models and limits, which are the defaults of `RequirementsInput`.',
});

const TYPED = 'The value of one field, as a person types it: `12 kA`, `70 in`, `2.5 2.8`, `none`.';
const TEXT: FieldTable<Text> = {
  path: [String, 'A path of `orderFields` or `requirementFields`.'],
  text: [String, 'A bare number is in the field’s unit. Blank is as if it were left out.'],
};
export const FieldText = objectType('FieldText', TYPED, TEXT);
export const FieldTextInput = inputType('FieldTextInput', TYPED, TEXT);

export const SpecificationFormInput = inputType<SpecificationForm>(
  'SpecificationFormInput',
  'A specification as it is typed. Its values override its order, which overrides the shop, which overrides the basis.',
  {
    values: [[FieldTextInput], 'The terms of an order or a coil’s rating, and any other requirement.'],
    basis: [Basis, 'Omitted: FACTORY.', NULLABLE],
    shopId: [ID, 'The shop whose latest profile is copied.', NULLABLE],
    name: [String, 'Omitted: one is made from the order or the rating.', NULLABLE],
    note: [String, 'Free text.', NULLABLE],
    customer: [String, 'Who ordered it.', NULLABLE],
    orderNumber: [String, 'The order’s number.', NULLABLE],
    projectId: [ID, 'The project that it belongs to. Omitted: see `projectName`.', NULLABLE],
    projectName: [
      String,
      'A project that the caller owns, or else a new one. Omitted: the specification’s name.',
      NULLABLE,
    ],
  },
);

export interface Check {
  problems: { field: string | null; message: string }[];
  filled: Text[];
}

const FormProblem = objectType<Check['problems'][number]>(
  'FormProblem',
  'What storing the form would be refused for.',
  {
    field: [String, 'The path of the field at fault. The message begins with it.', NULLABLE],
    message: [String, 'In the caller’s language.'],
  },
);

const CHECK: FieldTable<Check> = {
  problems: [[FormProblem], 'At most one for each field.'],
  filled: [[FieldText], 'What each field comes to, rounded, as far as that is known.'],
};
export const ProfileCheck = objectType('ProfileCheck', 'The faults of a shop’s profile, and its defaults.', CHECK);

export interface FormCheck extends Check {
  rating: reactor.Rating | null;
  title: string | null;
  derivation: WordedNote[];
  hints: WordedNote[];
}

export const SpecificationCheck = objectType<FormCheck>('SpecificationCheck', 'What a form comes to, and its faults.', {
  ...CHECK,
  rating: [Rating, 'Null while it cannot be worked out.', NULLABLE],
  title: [String, 'The name that it gets if none is given.', NULLABLE],
  derivation: [[CodedFinding], 'From the order to the requirements.'],
  hints: [[CodedFinding], 'What is allowed, but looks like a slip.'],
});

export function checkOf(problems: Problems, filled: Stated, t: Translate): Check {
  return {
    problems: problems.list.map(({ field, phrase }) => ({ field: field ?? null, message: t(phrase) })),
    filled: textsOf(filled, SHOWN_DIGITS),
  };
}

export interface ServedOrderField {
  path: string;
  label: string;
  description: string;
  unit: string | null;
  choices: readonly string[] | null;
  kinds: readonly string[] | null;
}

const OrderField = objectType<ServedOrderField>(
  'OrderField',
  'A field that a form takes besides `requirementFields`.',
  {
    path: [String, 'Such as `order.systemVoltageKv`.'],
    label: [String, 'What it is called.'],
    description: [String, 'What it means.'],
    unit: [String, 'The unit of a bare number.', NULLABLE],
    choices: [[String], 'The values of a choice.', NULLABLE],
    kinds: [[ReactorKind], 'The kinds of reactor that have it. Null: all.', NULLABLE],
  },
);

export interface ServedFormLayout {
  orderFields: ServedOrderField[];
  setByOrder: string[];
  setByShop: string[];
}

export const FormLayout = objectType<ServedFormLayout>('FormLayout', 'What a form needs besides `requirementFields`.', {
  orderFields: [[OrderField], 'The terms of an order, the quantity, the price of losses and the harmonics.'],
  setByOrder: [[String], 'The paths of the requirements that an order has terms for.'],
  setByShop: [[String], 'The paths of the requirements that a shop’s profile may state.'],
});
