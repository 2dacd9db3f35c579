// How badly a reading fits all that is known, to weigh it against a rival. Each figure adds the square of its miss in
// units of what a right reading would miss by, and none adds so much that it drowns the others.
import { sum } from '../../reactor/sum';
import type { CalculationSheet } from '../../reactor/types';
import type { PartialRequirements } from '../requirement-paths';
import type { ComputedReading } from '../tables/reading';
import { factorBetween, figureDoubts, ownFigures } from './figures';
import { geometryDoubts } from './geometry';

const MOST_OF_ONE = 9;
const OF_A_CONTRADICTION = 20;
/** What a right reading misses by, as shares. */
const USUAL = {
  mass: 0.02,
  weight: 0.02,
  inductance: 0.015,
  outer: 0.005,
  rating: 0.02,
  pitch: 0.001,
  circulation: 0.01,
};

function miss(share: number, usual: number): number {
  return Math.min(MOST_OF_ONE, (share / usual) ** 2);
}

/** Heights that were worked out from turns keep one ratio to them within an encapsulation. */
function pitchSpread({ winding }: ComputedReading): number {
  const spreads = winding.encapsulations.map(({ layers }) => {
    const pitches = layers.flatMap(({ turns, heightMm }) => (heightMm ? [heightMm / turns] : []));
    return pitches.length > 1 ? Math.max(...pitches) / Math.min(...pitches) - 1 : 0;
  });
  return Math.max(...spreads);
}

/** The loss beyond that of direct current. A designer balances the layers, so a misplaced one shows as circulating current. */
function circulation(sheet: CalculationSheet): number {
  const layers = sheet.encapsulations.flatMap((encapsulation) => encapsulation.layers);
  const lossW = sum(layers, ({ currentA, resistiveVoltageV }) => currentA * resistiveVoltageV);
  const conductanceS = sum(layers, ({ currentA, resistiveVoltageV }) => currentA / resistiveVoltageV);
  return Math.max(0, (lossW * conductanceS) / sheet.requirements.rating.currentA ** 2 - 1) || 0;
}

/** By the file's own figures and dimensions. */
export function misfitToFile(reading: ComputedReading, given: PartialRequirements): number {
  const figures = ownFigures(reading, given);
  const misses = (['mass', 'weight', 'inductance', 'outer'] as const).map((name) => {
    const pair = figures[name];
    return pair ? miss(factorBetween(...pair) - 1, USUAL[name]) : 0;
  });
  const contradictions = geometryDoubts(reading).length + figureDoubts(reading, given).length;
  return sum(misses, Number) + miss(pitchSpread(reading), USUAL.pitch) + OF_A_CONTRADICTION * contradictions;
}

/** By what a sound design does: it meets its rating, and its layers share the current. */
export function misfitAsDesign(sheet: CalculationSheet): number {
  return miss(sheet.inductanceErrorPercent / 100, USUAL.rating) + miss(circulation(sheet), USUAL.circulation);
}
