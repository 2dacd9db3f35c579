// The winding under construction. A search reuses one, so that no evaluation has to allocate it. Each group of fields
// names the step that writes it; no step reads what an earlier evaluation left.
import { clamp, type Problem, type Wire } from './problem';

/** Rounding the turns moves the inductance, and the diameter needs this much room, as a share, to move it back. */
const DIAMETER_ROOM = 0.002;

/** In SI units. Doubles start as NaN so that the engine never has to widen a field. */
export class Encapsulation {
  /** From `wind`. The pitch is the height of a turn, and the area is the metal of one turn of each layer. */
  layers = 0;
  strands = 0;
  pitchM = NaN;
  areaM2 = NaN;
  /** Of the layers alone. */
  thicknessM = NaN;

  /** From `Coil.place`: its mean radius, and the index of its innermost layer in the coil. */
  radiusM = NaN;
  first = 0;

  /** From the genes: the pitch and the width of metal that its wire should come near, and its leaning to more current. */
  targetPitchM = NaN;
  targetWidthM = NaN;
  currentFactor = NaN;

  /** From `balance`: its intended part of the rated current, and the mean height of its layers that makes it flow. */
  currentA = NaN;
  heightM = NaN;
  /** From `balance`, and from `coupleLayers` once turns are rounded. The length is that of one strand in all layers. */
  tallestM = NaN;
  shortestM = NaN;
  lengthM = NaN;

  /** From `findFluxes`: the mean flux through a turn, and its derivatives by the radius and by the log of the height. */
  fluxWb = NaN;
  fluxPerRadius = NaN;
  fluxPerGrowth = NaN;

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

/** The mean flux in Wb that a set's other coils send through a turn of a layer. */
export type NeighborFlux = (radiusM: number, heightM: number) => number;

export class Coil {
  readonly encapsulations: Encapsulation[];
  /** How many of `encapsulations` are in use. */
  count = 0;
  private mandrelsMm: readonly number[] | null;
  /** From the set: the part in phase with the coil's own current, and the part across it, which no turns can meet. */
  neighborFlux: NeighborFlux | null = null;
  crossFlux: NeighborFlux | null = null;

  /** From `place`. */
  layerCount = 0;
  innerDiameterMm = NaN;
  outerDiameterMm = NaN;

  /** By layer, from `roundTurns`: the turns, the intended current, and the share by which a turn raises the linkage. */
  readonly turns: Float64Array;
  readonly currentsA: Float64Array;
  readonly gains: Float64Array;

  /** By layer, from `coupleLayers`. The resistance is that at the loss model's temperature. */
  readonly radiiM: Float64Array;
  readonly heightsM: Float64Array;
  readonly resistancesOhm: Float64Array;
  /** By rows: the mutual inductance of two layers over μ₀ and their turns for each meter. */
  readonly coupling: Float64Array;

  constructor(readonly problem: Problem) {
    const { bounds, stock, maxLayers } = problem;
    const byLayer = (): Float64Array => new Float64Array(maxLayers);
    this.encapsulations = Array.from({ length: bounds.encapsulationCount.max }, () => new Encapsulation(stock[0]));
    this.mandrelsMm = problem.mandrelsMm;
    [this.turns, this.currentsA, this.gains] = [byLayer(), byLayer(), byLayer()];
    [this.radiiM, this.heightsM, this.resistancesOhm] = [byLayer(), byLayer(), byLayer()];
    this.coupling = new Float64Array(maxLayers * maxLayers);
  }

  /** Sets the radii, from the given bore or the nearest one that the mandrels, the bounds and the size limit allow. */
  place(innerDiameterMm: number, room = DIAMETER_ROOM): void {
    const { wallThicknessMm, ductWidthMm } = this.problem.requirements.construction;
    let buildMm = 2 * wallThicknessMm * this.count + ductWidthMm * (this.count - 1);
    for (let k = 0; k < this.count; k++) buildMm += 1e3 * this.encapsulations[k].thicknessM;
    this.innerDiameterMm = this.nearestBoreMm(innerDiameterMm, buildMm, room);
    this.outerDiameterMm = this.innerDiameterMm + 2 * buildMm;

    let edgeM = this.innerDiameterMm / 2e3 + wallThicknessMm / 1e3;
    this.layerCount = 0;
    for (let k = 0; k < this.count; k++) {
      const encapsulation = this.encapsulations[k];
      encapsulation.radiusM = edgeM + encapsulation.thicknessM / 2;
      encapsulation.first = this.layerCount;
      edgeM += encapsulation.thicknessM + (2 * wallThicknessMm + ductWidthMm) / 1e3;
      this.layerCount += encapsulation.layers;
    }
  }

  /** Keeps the coil on this bore from now on. */
  fixBore(innerDiameterMm: number): void {
    this.mandrelsMm = [innerDiameterMm];
    this.place(innerDiameterMm);
  }

  /** Becomes like another coil that is balanced on the lumped model, and keeps to its bore. */
  copy({ encapsulations, count, innerDiameterMm }: Coil): void {
    this.count = count;
    for (let k = 0; k < count; k++) Object.assign(this.encapsulations[k], encapsulations[k]);
    this.fixBore(innerDiameterMm);
  }

  private nearestBoreMm(wantedMm: number, buildMm: number, room: number): number {
    const { bounds, requirements } = this.problem;
    const widestMm = (requirements.limits.maxOuterDiameterMm ?? Infinity) - 2 * buildMm;
    if (this.mandrelsMm) {
      let nearestMm = this.mandrelsMm[0];
      for (const mm of this.mandrelsMm) {
        if (mm <= widestMm && Math.abs(mm - wantedMm) < Math.abs(nearestMm - wantedMm)) nearestMm = mm;
      }
      return nearestMm;
    }
    const { min } = bounds.innerDiameterMm;
    const max = clamp(widestMm, min, bounds.innerDiameterMm.max);
    const roomMm = Math.min(room * (wantedMm + buildMm), (max - min) / 2);
    // A drawing gives tenths of a millimeter.
    return Math.max(Math.floor(10 * clamp(wantedMm + 0.05, min + roomMm, max - roomMm)) / 10, min);
  }

  /** From an encapsulation's mean radius to either face. */
  halfWidthM(index: number): number {
    return this.encapsulations[index].thicknessM / 2 + this.problem.requirements.construction.wallThicknessMm / 1e3;
  }

  /** The stated loss that takes an encapsulation to its temperature limits. */
  allowedLossW(index: number): number {
    const { radiusM, tallestM } = this.encapsulations[index];
    const halfM = this.halfWidthM(index);
    const last = index === this.count - 1;
    return this.problem.thermalLimit.allowedLossW(radiusM - halfM, radiusM + halfM, tallestM, index === 0, last);
  }

  tallestM(): number {
    let tallestM = 0;
    for (let k = 0; k < this.count; k++) tallestM = Math.max(tallestM, this.encapsulations[k].tallestM);
    return tallestM;
  }

  /** Over the layers. */
  meanWireDiameterMm(): number {
    let total = 0;
    for (let k = 0; k < this.count; k++)
      total += this.encapsulations[k].wire.diameterMm * this.encapsulations[k].layers;
    return total / this.layerCount;
  }

  wireSizeCount(): number {
    let sizes = 0;
    for (let k = 0; k < this.count; k++) {
      let earlier = 0;
      while (this.encapsulations[earlier].wire !== this.encapsulations[k].wire) earlier++;
      if (earlier === k) sizes++;
    }
    return sizes;
  }
}
