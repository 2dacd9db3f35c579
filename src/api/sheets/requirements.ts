import { Float } from 'type-graphql';
import { ARRANGEMENT } from '../../reactor/requirements/arrangement';
import { CONSTRUCTION, SCATTER } from '../../reactor/requirements/construction';
import { DUTY, SHORT_CIRCUIT } from '../../reactor/requirements/duty';
import type { Field } from '../../reactor/requirements/field';
import { LIMITS } from '../../reactor/requirements/limits';
import { PRICES } from '../../reactor/requirements/prices';
import { RATING } from '../../reactor/requirements/rating';
import type * as reactor from '../../reactor/types';
import { inputType, NULLABLE, objectType } from './declare';
import { inputRows, outputRows } from './requirement-rows';

function typesOf(name: string, description: string, table: Record<string, Field>): [output: object, input: object] {
  return [objectType(name, description, outputRows(table)), inputType(`${name}Input`, description, inputRows(table))];
}

export const Rating = objectType<reactor.Rating>(
  'Rating',
  'One phase. Its quantities agree exactly.',
  outputRows(RATING),
);
export const RatingInput = inputType<reactor.RatingInput>(
  'RatingInput',
  'One phase. Give any two of inductance, current, voltage and power. Where more are given, the first two in that ' +
    'order define the rating, and the others must agree within 2 %.',
  inputRows(RATING, 'derived'),
);
export type RatingInput = reactor.RatingInput;

const KEPT = 'What a design must keep to.';
export const [Limits, LimitsInput] = typesOf(
  'Limits',
  `${KEPT} Each limit constrains the search. The defaults come from no standard.`,
  LIMITS,
);
export const [Scatter, ScatterInput] = typesOf('Scatter', 'How exactly the shop winds.', SCATTER);
export const [ShortCircuit, ShortCircuitInput] = typesOf(
  'ShortCircuit',
  'A fault current that the reactor must carry for a short time.',
  SHORT_CIRCUIT,
);
export const [Arrangement, ArrangementInput] = typesOf('Arrangement', 'Makes a three-phase set.', ARRANGEMENT);
export const [WorksPrices, WorksPricesInput] = typesOf('WorksPrices', 'What the works pay, in any currency.', PRICES);

const BUILT = 'How the shop builds, and the model’s constants.';
export const Construction = objectType<reactor.Construction>('Construction', BUILT, {
  ...outputRows(CONSTRUCTION),
  scatter: [Scatter, 'Null if the winding is taken as exact.', NULLABLE],
});
export const ConstructionInput = inputType<reactor.Construction>('ConstructionInput', BUILT, {
  ...inputRows(CONSTRUCTION, 'derived'),
  scatter: [ScatterInput, 'With it, sheets have `asBuilt`, and the limits on rises hold for that.', NULLABLE],
});

const Harmonic = objectType<reactor.Harmonic>('Harmonic', 'A current that flows beside the rated one.', {
  order: [Float, 'Its frequency over the rated frequency.'],
  frequencyHz: [Float, 'Its frequency.'],
  currentA: [Float, 'Its current.'],
});
export const HarmonicInput = inputType<reactor.HarmonicInput>(
  'HarmonicInput',
  'A current that flows beside the rated one. Give its order or its frequency.',
  {
    order: [Float, 'Its frequency over the rated frequency.', NULLABLE],
    frequencyHz: [Float, 'Its frequency.', NULLABLE],
    currentA: [Float, 'Its current.'],
  },
);

const CARRIED = 'What the reactor carries besides its rated current, and where.';
const Duty = objectType<reactor.Duty>('Duty', CARRIED, {
  harmonics: [[Harmonic], 'By rising frequency.'],
  ...outputRows(DUTY),
  shortCircuit: [ShortCircuit, 'Null if none is specified.', NULLABLE],
});
export const DutyInput = inputType<reactor.DutyInput>('DutyInput', CARRIED, {
  harmonics: [[HarmonicInput], 'The spectrum, without the rated current. Needs the DETAILED loss model.', NULLABLE],
  ...inputRows(DUTY),
  shortCircuit: [ShortCircuitInput, 'Omitted: no fault temperature or force is computed or limited.', NULLABLE],
});

export const Requirements = objectType<reactor.Requirements>(
  'Requirements',
  'All that a design’s figures depend on besides its winding, with every default filled in. It is valid as an input.',
  {
    rating: [Rating, 'The rating.'],
    limits: [Limits, KEPT],
    construction: [Construction, 'How it is built.'],
    duty: [Duty, 'Harmonics, overload, site and short circuit.'],
    arrangement: [Arrangement, 'Null for a coil that stands alone.', NULLABLE],
    prices: [WorksPrices, 'Null if none are given.', NULLABLE],
  },
);

export const RequirementsInput = inputType<reactor.RequirementsInput>(
  'RequirementsInput',
  'The rating, and whatever differs from the defaults.',
  {
    rating: [RatingInput, 'The rating.'],
    limits: [LimitsInput, KEPT, NULLABLE],
    construction: [ConstructionInput, 'How it is built.', NULLABLE],
    duty: [DutyInput, 'Harmonics, overload, site and short circuit.', NULLABLE],
    arrangement: [ArrangementInput, 'Omitted: a coil that stands alone.', NULLABLE],
    prices: [WorksPricesInput, 'Omitted: sheets have no works cost.', NULLABLE],
  },
);
export type RequirementsInput = reactor.RequirementsInput;
