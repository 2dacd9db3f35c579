// The winding under construction. One is reused for every synthesis of a search, so that none has to allocate it.
import { MAX_LAYERS } from '../../reactor/input-limits';
import { threadKernel } from '../../reactor/kernel';
import type { Winding } from '../../reactor/types';
import { type Brief, clamp, type Wire } from './brief';

/** Rounding the turns moves the inductance, and the diameter needs this much room, as a share, to move it back. */
const DIAMETER_ROOM = 0.002;

/** An encapsulation, in SI units. Doubles start as NaN so that the engine never has to widen a field. */
export class Pack {
  layers = 0;
  strands = 0;
  /** The index of its innermost layer in the coil. */
  first = 0;
  /** The height of a turn. */
  pitchM = NaN;
  /** Of the layers alone. */
  thicknessM = NaN;
  /** The metal of one turn of each layer. */
  areaM2 = NaN;
  radiusM = NaN;
  /** The mean of its layers, the tallest and the shortest. */
  heightM = NaN;
  tallestM = NaN;
  shortestM = NaN;

  /** What a choice of wire should come near to. The width is that of its metal, spread evenly over the height. */
  wantedPitchM = NaN;
  wantedWidthM = NaN;

  /** Its intended part of the rated current, and what it takes to find that. */
  currentA = NaN;
  shareFactor = NaN;
  weight = NaN;
  leastCurrentA = NaN;
  mostCurrentA = NaN;

  /** The mean flux through a turn, and its derivatives by the pack's own radius and by the log of its height. */
  fluxWb = NaN;
  fluxPerRadius = NaN;
  fluxPerGrowth = NaN;

  /** The figures by which it is judged, without overload. `heatW` is the loss that sets its temperature. */
  massKg = NaN;
  lossW = NaN;
  eddyW = NaN;
  heatW = NaN;
  /** Of the rms current over all frequencies, and of the rated current alone. */
  leastDensity = NaN;
  mostDensity = NaN;
  mostRatedDensity = NaN;

  constructor(public wire: Wire) {}

  wind(wire: Wire, strands: number, layers: number): void {
    this.wire = wire;
    this.strands = strands;
    this.layers = layers;
    this.pitchM = strands * wire.axialPitchM;
    this.thicknessM = layers * wire.radialPitchM;
    this.areaM2 = layers * strands * wire.areaM2;
  }
}

export class Coil {
  readonly kernel = threadKernel();
  readonly packs: Pack[];
  /** How many of `packs` are in use. */
  count = 0;
  layerCount = 0;
  innerDiameterMm = NaN;
  outerDiameterMm = NaN;
  /** Against the middle of the band, as a share. */
  inductanceError = NaN;
  stressVoltageV = NaN;

  /** By layer. The kernel holds their radii and heights. */
  readonly turns = new Float64Array(MAX_LAYERS);
  readonly resistancesOhm = new Float64Array(MAX_LAYERS);
  /** The intended currents. */
  readonly currentsA = new Float64Array(MAX_LAYERS);
  /** By how much one more turn raises a layer's flux linkage, as a share. */
  readonly gains = new Float64Array(MAX_LAYERS);
  /** The measured currents: the rated one's parts side by side, against the voltage, and the square over all frequencies. */
  readonly phasorsA = new Float64Array(2 * MAX_LAYERS);
  readonly rmsSquares = new Float64Array(MAX_LAYERS);

  constructor(readonly brief: Brief) {
    this.packs = Array.from({ length: brief.bounds.encapsulationCount.max }, () => new Pack(brief.stock[0]));
  }

  /** Sets the radii, from the given bore or the nearest one that the bounds and the size limit allow. */
  place(innerDiameterMm: number, room = DIAMETER_ROOM): void {
    const { bounds, requirements } = this.brief;
    const { wallThicknessMm, ductWidthMm } = requirements.construction;
    let buildMm = 2 * wallThicknessMm * this.count + ductWidthMm * (this.count - 1);
    for (let k = 0; k < this.count; k++) buildMm += 1e3 * this.packs[k].thicknessM;

    const { min } = bounds.innerDiameterMm;
    const max = clamp(
      (requirements.limits.maxOuterDiameterMm ?? Infinity) - 2 * buildMm,
      min,
      bounds.innerDiameterMm.max,
    );
    const roomMm = Math.min(room * (innerDiameterMm + buildMm), (max - min) / 2);
    // A drawing gives tenths of a millimeter.
    const tenths = Math.floor(10 * clamp(innerDiameterMm + 0.05, min + roomMm, max - roomMm));
    this.innerDiameterMm = Math.max(tenths / 10, min);
    this.outerDiameterMm = this.innerDiameterMm + 2 * buildMm;

    let edgeM = this.innerDiameterMm / 2e3 + wallThicknessMm / 1e3;
    this.layerCount = 0;
    for (let k = 0; k < this.count; k++) {
      const pack = this.packs[k];
      pack.radiusM = edgeM + pack.thicknessM / 2;
      pack.first = this.layerCount;
      edgeM += pack.thicknessM + (2 * wallThicknessMm + ductWidthMm) / 1e3;
      this.layerCount += pack.layers;
    }
  }

  /** The loss that takes a pack to the temperature limit: `temperatureRise` solved for its loss. */
  allowedLossW(index: number): number {
    const { radiusM, thicknessM, tallestM } = this.packs[index];
    const { unitAllowedLossW, unitDuctCooling, requirements } = this.brief;
    const root = Math.sqrt(Math.sqrt(tallestM));
    const widthM = thicknessM + requirements.construction.wallThicknessMm / 500;
    const inner = index === 0 ? 1 : unitDuctCooling / root;
    const outer = index === this.count - 1 ? 1 : unitDuctCooling / root;
    return ((unitAllowedLossW * tallestM) / root) * (inner * (2 * radiusM - widthM) + outer * (2 * radiusM + widthM));
  }

  /** Over the layers. */
  meanWireDiameterMm(): number {
    let total = 0;
    for (let k = 0; k < this.count; k++) total += this.packs[k].wire.diameterMm * this.packs[k].layers;
    return total / this.layerCount;
  }

  toWinding(): Winding {
    return {
      innerDiameterMm: this.innerDiameterMm,
      encapsulations: this.packs.slice(0, this.count).map(({ wire, strands, first, layers }) => ({
        wireDiameterMm: wire.diameterMm,
        strands,
        layers: Array.from(this.turns.subarray(first, first + layers), (turns) => ({ turns })),
      })),
    };
  }
}
