import type { Database } from '../../db/database';
import { english, type Translate } from '../../i18n';
import type { CalculationSheet } from '../../reactor/types';
import { designAccess, type Actor } from '../access';
import type { DesignRecord } from '../designs/rows';
import { loadSheets } from '../designs/sheets';
import {
  breakEvenLossPerKw,
  checkPrices,
  costOf,
  firstCost,
  lossCost,
  pricesFor,
  type Extra,
  type GivenPrices,
  type Prices,
} from './prices';
import { basisWarnings, limitWarnings, priceWarnings } from './warnings';

export interface DesignPair {
  baselineId: string;
  candidateId: string;
  prices?: GivenPrices | null;
}

/** What the candidate saves over the baseline. A negative saving is a cost. */
export interface DesignComparison {
  baseline: DesignRecord;
  candidate: DesignRecord;
  savedMassKg: number;
  savedLossW: number;
  savedMassPercent: number;
  savedLossPercent: number;
  savedFirstCost: number | null;
  savedCost: number | null;
  breakEvenLossPerKw: number | null;
  sameLossModel: boolean;
  warnings: string[];
}

/** Works costs count only if both have one. Otherwise both are priced by their conductor, if that is one metal. */
function baselineExtra([baseline, candidate]: CalculationSheet[], prices: Prices[]): Extra {
  const massKg = baseline.massKg - candidate.massKg;
  if (baseline.worksCost !== null && candidate.worksCost !== null) {
    const otherCost = Number(firstCost(baseline, prices[0])) - Number(firstCost(candidate, prices[1]));
    return { massKg, conductorPerKg: 0, otherCost };
  }
  const oneMetal = baseline.requirements.construction.conductor === candidate.requirements.construction.conductor;
  return {
    massKg,
    conductorPerKg: oneMetal ? (prices[1].conductorPerKg ?? prices[0].conductorPerKg) : null,
    otherCost: 0,
  };
}

/** Any two designs that the actor can see, of one specification or of two. Losses cost what the candidate's job says. */
export async function compareDesigns(
  { prisma }: Database,
  actor: Actor,
  pair: DesignPair,
  t: Translate = english,
): Promise<DesignComparison> {
  checkPrices(pair.prices);
  const baseline = await designAccess.require(prisma, actor, pair.baselineId, 'VIEWER', 'baselineId');
  const candidate = await designAccess.require(prisma, actor, pair.candidateId, 'VIEWER', 'candidateId');
  const loaded = await loadSheets({ prisma }, [baseline.id, candidate.id]);
  const sheets = [baseline, candidate].map(({ id }) => loaded.get(id) as CalculationSheet);
  const prices = [baseline, candidate].map(({ specification }) => pricesFor(specification, pair.prices));
  const savedMassKg = baseline.massKg - candidate.massKg;
  const savedLossW = baseline.lossW - candidate.lossW;
  const saved = baselineExtra(sheets, prices);
  const [building, running] = [costOf(saved), lossCost(savedLossW, prices[1])];
  // That of the one with the lower loss.
  const extra = savedLossW < 0 ? saved : { ...saved, massKg: -saved.massKg, otherCost: -saved.otherCost };
  return {
    baseline,
    candidate,
    savedMassKg,
    savedLossW,
    savedMassPercent: (100 * savedMassKg) / baseline.massKg,
    savedLossPercent: (100 * savedLossW) / baseline.lossW,
    savedFirstCost: building,
    savedCost: building === null || running === null ? null : building + running,
    breakEvenLossPerKw: breakEvenLossPerKw(extra, Math.abs(savedLossW)),
    sameLossModel: baseline.lossModel === candidate.lossModel,
    warnings: [
      ...basisWarnings(sheets[0], sheets[1], t),
      ...priceWarnings(sheets[0].requirements, sheets[1].requirements, pair.prices, t),
      ...limitWarnings({ baseline, candidate }, t),
    ],
  };
}
