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

export interface TailoredChoice extends Sharing {
  encapsulationCount: number;
  innerDiameterMm: number;
  /** Of the rated current, in A/m². */
  density: number;
  /** The width of metal, as a share of what the temperature limit allows. */
  loadShare: number;
  /** The logarithm of the height: its rise from the middle pack to the outermost, and its bulge in the middle. */
  heightTilt: number;
  heightBulge: number;
  /** How much a pack's height counts against its width. */
  heightWeight: number;
  /** Decides between many layers of thin wire and few of thick. */
  preferredLayers: number;
  /** By pack, as logarithms: how it departs from the profiles. */
  widthOffsets: Float64Array;
  heightOffsets: Float64Array;
  shareOffsets: Float64Array;
}

const OUTLINE_STEPS = 3;
const MAX_MENDS = 2;
/** Against the square of a logarithm: one layer off counts as a width 3 % off. */
const LAYER_WEIGHT = 1e-3;
/** How much more a height counts where it leaves the spread that the limit allows. */
const SPREAD_WEIGHT = 100;
/** A pack's height goes with this power of its pitch, as a taller layer links less flux in each turn. */
export const HEIGHT_EXPONENT = 1.15;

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
      const widthM = loadShare * Math.min(coil.allowedLossW(k) / lossPerWidth, mostM);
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

/** `lower` and `upper` are the logarithms of the heights that the spread allows, over the pack's present height. */
function pickWire(
  { brief }: Coil,
  pack: Pack,
  choice: TailoredChoice,
  widthM: number,
  wanted: number,
  lower: number,
  upper: number,
): void {
  const { minLayersPerEncapsulation: fewest, maxLayersPerEncapsulation: most } = brief.requirements.construction;
  const { strands: strandBounds } = brief.bounds;
  const { pitchM } = pack;
  const wantedPitchM = pitchM * growth(wanted / HEIGHT_EXPONENT);
  let leastCost = Infinity;
  for (const wire of brief.stock) {
    const strands = clamp(Math.round(wantedPitchM / wire.axialPitchM), strandBounds.min, strandBounds.max);
    const rise = HEIGHT_EXPONENT * logRatio(strands * wire.axialPitchM, pitchM);
    const outside = Math.max(rise - upper, lower - rise, 0);
    const heightCost = (choice.heightWeight * (rise - wanted)) ** 2 + SPREAD_WEIGHT * outside * outside;
    if (heightCost >= leastCost) continue;
    const layerWidthM = wire.areaM2 / wire.axialPitchM;
    const layers = clamp(Math.round(widthM / layerWidthM), fewest, most);
    const cost =
      heightCost + logRatio(layers * layerWidthM, widthM) ** 2 + LAYER_WEIGHT * (layers - choice.preferredLayers) ** 2;
    if (cost >= leastCost) continue;
    leastCost = cost;
    pack.wind(wire, strands, layers);
  }
  const factor = growth(HEIGHT_EXPONENT * logRatio(pack.pitchM, pitchM));
  pack.heightM *= factor;
  pack.tallestM *= factor;
}

/** The height halfway between the tallest and the shortest pack, or 0 if the limit allows their spread. */
function middleHeightM({ packs, count }: Coil, half: number): number {
  let tallestM = 0;
  let shortestM = Infinity;
  for (let k = 0; k < count; k++) {
    tallestM = Math.max(tallestM, packs[k].tallestM);
    shortestM = Math.min(shortestM, packs[k].tallestM);
  }
  return logRatio(tallestM, shortestM) <= 2 * half ? 0 : Math.sqrt(tallestM * shortestM);
}

/** Chooses the wires and balances them on the lumped model. Returns whether that converged. */
export function planTailored(coil: Coil, choice: TailoredChoice): boolean {
  outline(coil, choice);
  const { packs, count } = coil;
  const half = halfSpread(coil);
  let middleM = middleHeightM(coil, -1);
  for (let mend = 0; ; mend++) {
    for (let k = 0; k < count; k++) {
      const pack = packs[k];
      const toMiddle = logRatio(middleM, pack.tallestM);
      if (mend === 0) {
        const widthM = (growth(choice.widthOffsets[k]) * pack.areaM2) / pack.pitchM;
        pickWire(coil, pack, choice, widthM, choice.heightOffsets[k], toMiddle - half, toMiddle + half);
        pack.shareFactor = growth(choice.shareOffsets[k]);
      } else if (Math.abs(toMiddle) > half) {
        pickWire(coil, pack, choice, pack.areaM2 / pack.pitchM, 0, toMiddle - half, toMiddle + half);
      }
    }
    coil.place(choice.innerDiameterMm);
    if (!balance(coil, choice)) return false;
    middleM = middleHeightM(coil, half);
    if (middleM === 0 || mend === MAX_MENDS) return true;
  }
}
