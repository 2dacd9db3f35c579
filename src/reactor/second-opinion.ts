import { analyzeWinding, windingOf } from './analysis';
import { FACTORY_CONSTRUCTION } from './orders/factory-basis';
import { CONSTRUCTION } from './requirements/construction';
import type { CalculationSheet, Requirements } from './types';

/** The limits and the duty stay, and so do a scatter and a cooling factor that the requirements state. */
function onFactoryBasis(requirements: Requirements): Requirements {
  const { scatter, coolingFactor } = requirements.construction;
  const construction = {
    ...requirements.construction,
    ...FACTORY_CONSTRUCTION,
    ...(scatter && { scatter }),
    ...(coolingFactor !== CONSTRUCTION.coolingFactor.default && { coolingFactor }),
  };
  return { ...requirements, construction };
}

/** A phase's sheet lacks the other coils; the second opinion of its set has each phase. */
export function hasSecondOpinion({ requirements, phase }: CalculationSheet): boolean {
  return requirements.construction.thermalModel === 'PAPER' && phase === null;
}

/** The same winding on the factory basis, for a sheet whose temperatures come from the paper's formula. */
export function secondOpinion(sheet: CalculationSheet): CalculationSheet | null {
  return hasSecondOpinion(sheet) ? analyzeWinding(onFactoryBasis(sheet.requirements), windingOf(sheet)) : null;
}
