// Synthesis in which each encapsulation gets its own layers, wire, strands and share of the current.
//
// A choice describes the coil by smooth profiles, so that it stays meaningful when the number of encapsulations
// changes. An outline turns these into a wish for each pack: a height, and a width of metal that its ducts can just
// cool. The pack then takes the winding from stock that comes nearest to its wish.
import { balance, type Sharing } from './balance';
import { clamp } from './brief';
import type { Coil, Pack } from './coil';
import { growth, logRatio } from './lumped';
import { guessHeights, scaleHeights } from './outline';
import { lossDensity, packWidthM, thicknessM } from './scaling';
import { chooseWires, hasFewTurns, HEIGHT_EXPONENT, type Preferences } from './wire-choice';

export interface TailoredChoice extends Sharing, Preferences {
  encapsulationCount: number;
  innerDiameterMm: number;
  /** Of the rated current, in A/m². */
  density: number;
  /** The width of metal, as a share of what the temperature limit allows. */
  loadShare: number;
  /** The logarithm of the height: its rise from the middle pack to the outermost, and its bulge in the middle. */
  heightTilt: number;
  heightBulge: number;
  /** By pack, as logarithms: how it departs from the profiles. */
  widthOffsets: Float64Array;
  heightOffsets: Float64Array;
  shareOffsets: Float64Array;
}

const OUTLINE_STEPS = 3;
const MAX_ROUNDS = 3;
/** Each further round of choosing keeps this much further inside the spread. */
const SPREAD_RETREAT = 0.004;

/** From -1 at the innermost pack to 1 at the outermost. */
function positionOf(index: number, count: number): number {
  return count > 1 ? (2 * index) / (count - 1) - 1 : 0;
}

function heightProfile({ heightTilt, heightBulge }: TailoredChoice, position: number): number {
  return heightTilt * position + heightBulge * (0.5 - position * position);
}

/** Half of the spread that the heights may have, as a logarithm. */
function halfSpread({ brief }: Coil): number {
  const { maxHeightSpreadPercent } = brief.requirements.limits;
  return maxHeightSpreadPercent === null ? Infinity : Math.log1p(maxHeightSpreadPercent / 100) / 2;
}

function setWidth(coil: Coil, pack: Pack, widthM: number, density: number): void {
  pack.areaM2 = pack.currentA / density;
  pack.pitchM = pack.areaM2 / widthM;
  pack.thicknessM = thicknessM(coil.brief, widthM);
}

/** Gives each pack a pitch and an area, of no particular wire, that meet the profiles. */
export function outline(coil: Coil, choice: TailoredChoice): void {
  const { packs, brief } = coil;
  const { density, loadShare } = choice;
  const count = (coil.count = choice.encapsulationCount);
  const half = halfSpread(coil);
  const heating = brief.heatLimit.mostHeating(density);
  for (let k = 0; k < count; k++) {
    const pack = packs[k];
    pack.layers = brief.requirements.construction.maxLayersPerEncapsulation;
    pack.currentA = brief.currentA / count;
    pack.heightM = growth(clamp(heightProfile(choice, positionOf(k, count)), -half, half));
    setWidth(coil, pack, packWidthM(brief, pack.currentA / density, 'max'), density);
  }
  coil.place(choice.innerDiameterMm);
  guessHeights(coil);

  for (let step = 0; step < OUTLINE_STEPS; step++) {
    let total = 0;
    for (let k = 0; k < count; k++) {
      const pack = packs[k];
      const areaM2 = pack.currentA / density;
      const lossPerWidth = lossDensity(brief) * density * density * 2 * Math.PI * pack.radiusM * pack.heightM;
      const mostM = packWidthM(brief, areaM2, 'max');
      const widthM = loadShare * Math.min((heating * coil.allowedLossW(k)) / lossPerWidth, mostM);
      setWidth(coil, pack, clamp(widthM, packWidthM(brief, areaM2, 'min'), mostM), density);
    }
    coil.place(choice.innerDiameterMm);
    scaleHeights(coil);
    // Every pack links the same flux, so its current goes with its part of the energy.
    for (let k = 0; k < count; k++) {
      const pack = packs[k];
      total += pack.weight = (pack.currentA * pack.heightM * pack.fluxWb) / pack.pitchM;
    }
    for (let k = 0; k < count; k++) {
      const pack = packs[k];
      const widthM = pack.areaM2 / pack.pitchM;
      pack.currentA = (brief.currentA * pack.weight) / total;
      setWidth(coil, pack, widthM, density);
    }
  }
}

/** The height halfway between the tallest and the shortest pack, and half the spread between them. */
function heightsOf({ packs, count }: Coil): { middleM: number; half: number } {
  let tallestM = 0;
  let shortestM = Infinity;
  for (let k = 0; k < count; k++) {
    tallestM = Math.max(tallestM, packs[k].tallestM);
    shortestM = Math.min(shortestM, packs[k].tallestM);
  }
  return { middleM: Math.sqrt(tallestM * shortestM), half: logRatio(tallestM, shortestM) / 2 };
}

/** Chooses the wires and balances them on the lumped model. Returns whether that converged. */
export function planTailored(coil: Coil, choice: TailoredChoice): boolean {
  outline(coil, choice);
  for (let k = 0; k < coil.count; k++) {
    const pack = coil.packs[k];
    pack.wantedWidthM = (growth(choice.widthOffsets[k]) * pack.areaM2) / pack.pitchM;
    pack.wantedPitchM = growth(choice.heightOffsets[k] / HEIGHT_EXPONENT) * pack.pitchM;
    pack.shareFactor = growth(choice.shareOffsets[k]);
  }

  // The balanced heights are known better than the outline's, so a second choice may mend the first.
  const half = halfSpread(coil);
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const heights = heightsOf(coil);
    if (round > 0 && heights.half <= half && (round > 1 || !hasFewTurns(coil))) break;
    chooseWires(coil, choice, heights.middleM, half - round * SPREAD_RETREAT, round > 0);
    coil.place(choice.innerDiameterMm);
    if (!balance(coil, choice)) return false;
  }
  return true;
}
