import type * as reactor from '../../reactor/types';
import { Construction, ConstructionInput } from './construction';
import { inputType, NULLABLE, objectType } from './declare';
import { Duty, DutyInput } from './duty';
import { Limits, LimitsInput } from './limits';
import { Rating, RatingInput } from './rating';

export const Requirements = objectType<reactor.Requirements>(
  'Requirements',
  'All that a design’s figures depend on besides its winding, with every default filled in.',
  {
    rating: [Rating, 'The rating.'],
    limits: [Limits, 'What a design must keep to.'],
    construction: [Construction, 'How it is built.'],
    duty: [Duty, 'Harmonics, overload and short circuit.'],
  },
);

export const RequirementsInput = inputType<reactor.RequirementsInput>(
  'RequirementsInput',
  'The rating, and whatever differs from the defaults.',
  {
    rating: [RatingInput, 'The rating.'],
    limits: [LimitsInput, 'What a design must keep to.', NULLABLE],
    construction: [ConstructionInput, 'How it is built.', NULLABLE],
    duty: [DutyInput, 'Harmonics, overload and short circuit.', NULLABLE],
  },
);
export type RequirementsInput = reactor.RequirementsInput;
