import type { Database } from '../../db/database';
import type { CalculationSheet } from '../../reactor/types';
import { designAccess, type Actor } from '../access';
import type { DesignRecord } from '../designs/rows';
import { loadSheets } from '../designs/sheets';
import { breakEvenLossPerKw, checkPrices, lifetimeCost, type Prices } from './prices';
import { basisWarnings, limitWarnings } from './warnings';

export interface DesignPair {
  baselineId: string;
  candidateId: string;
  prices?: Prices | null;
}

/** What the candidate saves over the baseline. A negative saving is a cost. */
export interface DesignComparison {
  baseline: DesignRecord;
  candidate: DesignRecord;
  savedMassKg: number;
  savedLossW: number;
  savedMassPercent: number;
  savedLossPercent: number;
  savedCost: number | null;
  breakEvenLossPerKw: number | null;
  sameLossModel: boolean;
  warnings: string[];
}

/** Any two designs that the actor can see, of one specification or of two. */
export async function compareDesigns(
  { prisma }: Database,
  actor: Actor,
  { baselineId, candidateId, prices }: DesignPair,
): Promise<DesignComparison> {
  checkPrices(prices);
  const baseline = await designAccess.require(prisma, actor, baselineId, 'VIEWER', 'baselineId');
  const candidate = await designAccess.require(prisma, actor, candidateId, 'VIEWER', 'candidateId');
  const sheets = await loadSheets({ prisma }, [baseline.id, candidate.id]);
  const [baselineSheet, candidateSheet] = [baseline, candidate].map(({ id }) => sheets.get(id) as CalculationSheet);
  const savedMassKg = baseline.massKg - candidate.massKg;
  const savedLossW = baseline.lossW - candidate.lossW;
  const [lighter, heavier] = savedMassKg > 0 ? [candidate, baseline] : [baseline, candidate];
  return {
    baseline,
    candidate,
    savedMassKg,
    savedLossW,
    savedMassPercent: (100 * savedMassKg) / baseline.massKg,
    savedLossPercent: (100 * savedLossW) / baseline.lossW,
    savedCost: prices ? lifetimeCost({ massKg: savedMassKg, lossW: savedLossW }, prices) : null,
    breakEvenLossPerKw: breakEvenLossPerKw(lighter, heavier, prices),
    sameLossModel: baseline.lossModel === candidate.lossModel,
    warnings: [...basisWarnings(baselineSheet, candidateSheet), ...limitWarnings({ baseline, candidate })],
  };
}
