import { resolveConstruction } from './requirements/construction';
import { resolveLimits } from './requirements/limits';
import { RATING } from './requirements/rating';

export const DEFAULT_FREQUENCY_HZ = RATING.frequencyHz.default;
export const DEFAULT_LIMITS = resolveLimits(null);
export const DEFAULT_CONSTRUCTION = resolveConstruction(null);
