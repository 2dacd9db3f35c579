// PER_ENCAPSULATION: synthesis in which each encapsulation gets its own layers, wire, strands and part of the current.
//
// A choice describes the coil by smooth profiles, so that it keeps its meaning when the number of encapsulations
// changes. An outline turns these into two targets for each: a height, and a width of metal that its ducts can just
// cool. The width is the metal's section for each meter of height. Each then takes the stock wire nearest to both.
import type { Coil, Encapsulation } from '../coil';
import { clamp } from '../problem';
import { lossDensity, metalWidthM, thicknessM } from '../rough-design';
import { balance, type CurrentSplit } from './balance';
import { growth, logRatio } from './flux';
import { guessHeights, scaleHeights } from './outline';
import { chooseWires, hasFewTurns, HEIGHT_EXPONENT, narrowStock, type WirePreferences } from './wire-choice';

export interface PerEncapsulationChoice extends CurrentSplit, WirePreferences {
  encapsulationCount: number;
  innerDiameterMm: number;
  /** Of the rated current, in A/m². */
  density: number;
  /** The width of metal, as a share of what the temperature limit allows. */
  widthShare: number;
  /** The logarithm of the height: its rise from the middle encapsulation to the outermost, and its bulge in the middle. */
  heightTilt: number;
  heightBulge: number;
  /** The most wire sizes to take. */
  wireSizes: number;
  /** By encapsulation, as logarithms: how it departs from the profiles. */
  widthOffsets: Float64Array;
  heightOffsets: Float64Array;
  currentOffsets: Float64Array;
}

/** A further step would move no target by a stock size. */
const OUTLINE_STEPS = 3;
const MAX_ROUNDS = 3;
/** Each further round of choosing keeps this much further inside the spread, a tenth of a step between stock wires. */
const SPREAD_RETREAT = 0.004;

/** From -1 at the innermost encapsulation to 1 at the outermost. */
function positionOf(index: number, count: number): number {
  return count > 1 ? (2 * index) / (count - 1) - 1 : 0;
}

function heightProfile({ heightTilt, heightBulge }: PerEncapsulationChoice, position: number): number {
  return heightTilt * position + heightBulge * (0.5 - position * position);
}

/** Half of the spread that the heights may have, as a logarithm. */
function allowedHalfSpread({ problem }: Coil): number {
  const { maxHeightSpreadPercent } = problem.requirements.limits;
  return maxHeightSpreadPercent === null ? Infinity : Math.log1p(maxHeightSpreadPercent / 100) / 2;
}

function setWidth(coil: Coil, encapsulation: Encapsulation, widthM: number, density: number): void {
  encapsulation.areaM2 = encapsulation.currentA / density;
  encapsulation.pitchM = encapsulation.areaM2 / widthM;
  encapsulation.thicknessM = thicknessM(coil.problem, widthM);
}

/** Every encapsulation links the same flux, so its current goes with its part of the energy. */
function energyOf({ currentA, heightM, fluxWb, pitchM }: Encapsulation): number {
  return (currentA * heightM * fluxWb) / pitchM;
}

/** Gives each encapsulation a pitch and an area, of no particular wire, that meet the profiles. */
export function outline(coil: Coil, choice: PerEncapsulationChoice): void {
  const { encapsulations, problem } = coil;
  const { density, widthShare } = choice;
  const count = (coil.count = choice.encapsulationCount);
  const half = allowedHalfSpread(coil);
  const heating = problem.faultLimit.mostHeating(density);
  for (let k = 0; k < count; k++) {
    const encapsulation = encapsulations[k];
    encapsulation.layers = problem.requirements.construction.maxLayersPerEncapsulation;
    encapsulation.currentA = problem.currentA / count;
    encapsulation.heightM = growth(clamp(heightProfile(choice, positionOf(k, count)), -half, half));
    setWidth(coil, encapsulation, metalWidthM(problem, encapsulation.currentA / density, 'max'), density);
  }
  coil.place(choice.innerDiameterMm);
  guessHeights(coil);

  for (let step = 0; step < OUTLINE_STEPS; step++) {
    for (let k = 0; k < count; k++) {
      const { currentA, radiusM, heightM } = encapsulations[k];
      const lossPerWidth = lossDensity(problem) * density * density * 2 * Math.PI * radiusM * heightM;
      const mostM = metalWidthM(problem, currentA / density, 'max');
      const widthM = widthShare * Math.min((heating * coil.allowedLossW(k)) / lossPerWidth, mostM);
      setWidth(coil, encapsulations[k], clamp(widthM, metalWidthM(problem, currentA / density, 'min'), mostM), density);
    }
    coil.place(choice.innerDiameterMm);
    scaleHeights(coil);
    let total = 0;
    for (let k = 0; k < count; k++) total += energyOf(encapsulations[k]);
    for (let k = 0; k < count; k++) {
      const encapsulation = encapsulations[k];
      const widthM = encapsulation.areaM2 / encapsulation.pitchM;
      encapsulation.currentA = (problem.currentA * energyOf(encapsulation)) / total;
      setWidth(coil, encapsulation, widthM, density);
    }
  }
}

/** The height halfway between the tallest and the shortest encapsulation, and half the spread between them. */
function heightsOf(coil: Coil): { middleM: number; half: number } {
  const tallestM = coil.tallestM();
  let shortestM = Infinity;
  for (let k = 0; k < coil.count; k++) shortestM = Math.min(shortestM, coil.encapsulations[k].tallestM);
  return { middleM: Math.sqrt(tallestM * shortestM), half: logRatio(tallestM, shortestM) / 2 };
}

/** Chooses the wires and balances them on the lumped model. Returns how it split the current; null if that failed. */
export function planPerEncapsulation(coil: Coil, choice: PerEncapsulationChoice): CurrentSplit | null {
  outline(coil, choice);
  for (let k = 0; k < coil.count; k++) {
    const encapsulation = coil.encapsulations[k];
    encapsulation.targetWidthM = (growth(choice.widthOffsets[k]) * encapsulation.areaM2) / encapsulation.pitchM;
    encapsulation.targetPitchM = growth(choice.heightOffsets[k] / HEIGHT_EXPONENT) * encapsulation.pitchM;
    encapsulation.currentFactor = growth(choice.currentOffsets[k]);
  }
  const half = allowedHalfSpread(coil);
  const stock = narrowStock(coil, choice, { middleM: heightsOf(coil).middleM, half }, choice.wireSizes);

  // The balanced heights are known better than the outline's, so a second choice may mend the first.
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const heights = heightsOf(coil);
    if (round > 0 && heights.half <= half && (round > 1 || !hasFewTurns(coil))) break;
    chooseWires(coil, stock, choice, { middleM: heights.middleM, half: half - round * SPREAD_RETREAT }, round > 0);
    coil.place(choice.innerDiameterMm);
    if (!balance(coil, choice)) return null;
  }
  return choice;
}
