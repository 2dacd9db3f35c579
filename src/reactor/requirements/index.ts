// The one table of requirements. Checks, the API, flags, file terms and the form all derive from it.
import { badInput } from '../../errors';
import type { Requirements, RequirementsInput } from '../types';
import { ARRANGEMENT, resolveArrangement } from './arrangement';
import { CONSTRUCTION, resolveConstruction, SCATTER } from './construction';
import { DUTY, resolveDuty, SHORT_CIRCUIT } from './duty';
import { resolveOptionalGroup, type Field } from './field';
import { LIMITS, resolveLimits } from './limits';
import { PRICES } from './prices';
import { RATING, resolveRating } from './rating';

export { WIRE_SPAN } from './construction';
export { LIMITS, limitsInForce, type LimitInForce } from './limits';

export type RequirementField = Field & {
  /** Such as `duty.shortCircuit.currentA`. Errors name the field by it. */
  path: string;
  /** The path of the group that it lies in, if that group may be left out as a whole. */
  optionalGroup: string | null;
};

function fieldsUnder(group: string, table: Record<string, Field>, isOptional = false): RequirementField[] {
  const optionalGroup = isOptional ? group : null;
  return Object.entries(table).map(([name, field]) => ({ ...field, path: `${group}.${name}`, optionalGroup }));
}

/** Every requirement but `duty.harmonics`, which is a list of records. */
export const REQUIREMENT_FIELDS: readonly RequirementField[] = [
  ...fieldsUnder('rating', RATING),
  ...fieldsUnder('limits', LIMITS),
  ...fieldsUnder('construction', CONSTRUCTION),
  ...fieldsUnder('construction.scatter', SCATTER, true),
  ...fieldsUnder('duty', DUTY),
  ...fieldsUnder('duty.shortCircuit', SHORT_CIRCUIT, true),
  ...fieldsUnder('arrangement', ARRANGEMENT, true),
  ...fieldsUnder('prices', PRICES, true),
];

/** Checks requirements and fills in their defaults. */
export function resolveRequirements(input: RequirementsInput): Requirements {
  const rating = resolveRating(input.rating);
  const limits = resolveLimits(input.limits);
  const construction = resolveConstruction(input.construction);
  const duty = resolveDuty(input.duty ?? {}, rating);
  if (duty.harmonics.length > 0 && construction.lossModel !== 'DETAILED') {
    throw badInput(
      'duty.harmonics',
      'cannot be used with LOSS_FACTOR, which does not see frequency. ' +
        'Set construction.lossModel to DETAILED, or leave the harmonics out.',
    );
  }
  const arrangement = resolveArrangement(input.arrangement);
  const prices = resolveOptionalGroup('prices', PRICES, input.prices);
  return { rating, limits, construction, duty, arrangement, prices };
}
