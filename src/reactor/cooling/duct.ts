// The air in each duct, level by level.
//
// For the mean of the two walls, and again for half their difference, the rise θ follows from the flux q into the air:
//   θ = 2Q/(ṁ·c) + (b/k)·r·((1 − w)·q + w·M),   Q = ∫₀ᶻ q dz,   M = (2/z²)·∫₀ᶻ q·z dz.
// The first term is the warming of the air, which the difference lacks. The second is the boundary layer, which
// remembers the flux further down with the weight w. With ζ = z/H and Ra = g·β·q·b⁵/(k·ν·α·H), its resistance r joins
// those of fully developed flow, of a free plate (r ∝ Ra^−0.2) and of the entrance (r ∝ √(ζ/Gz)).
// The flow, as Gz = ṁ·c·b/(k·H), is the one whose friction and inertia use up the draft:
//   Ra/Gz² = 12 + inertia·√Ra.
import { MAX_LAYERS } from '../input-limits';
import { bounded, type Exposure } from './exposure';
import type { LevelConstants } from './fitted';
import { byLevel, EDGES, LEVELS, MIDDLES, STEPS } from './levels';

/** r⁻² in fully developed flow: Nu is 140/17 on twice the width, and a difference is conducted straight across. */
const DEVELOPED_MEAN = (70 / 17) ** 2;
const DEVELOPED_DIFFERENCE = 4;
/** Ra/Gz² in fully developed flow. */
const FRICTION = 12;
/** In W/m². Keeps the air of an unheated duct moving. */
const LEAST_FLUX = 1e-6;
/** Above 1/2, the air's temperature cannot swing ever wider from level to level, however slow the air. */
const LEAST_UPWIND = 0.55;

/** On the fine grid, the entrance's part of r⁻² fades toward the top like this. */
const ENTRANCE = MIDDLES.map((middle) => (1 - middle) ** 2 / middle);
/** The share of M that comes from below a level: at its middle, and at its upper edge. */
const KEPT_AT_MIDDLE = MIDDLES.map((middle, i) => (EDGES[i] / middle) ** 2);
const KEPT_AT_TOP = MIDDLES.map((_, i) => (EDGES[i] / EDGES[i + 1]) ** 2);

const byDuct = (): Float64Array => new Float64Array(MAX_LAYERS);

/** Duct k lies outside encapsulation k. */
export class Ducts {
  /** q = transfer·(θ − the air's rise − lag·M), with those of the level's lower edge. */
  readonly meanTransfer = byLevel();
  readonly differenceTransfer = byLevel();
  private readonly meanLag = byLevel();
  private readonly differenceLag = byLevel();
  /** The mean's M at each level, from the last sweep. */
  private readonly pastMemories = byLevel();
  /** 2H/(ṁ·c). */
  private readonly warming = byDuct();
  /** Up to the level that the air has reached: Q/H and M, and the uniform flux that would give the same draft. */
  private readonly heats = byDuct();
  private readonly meanMemory = byDuct();
  private readonly differenceMemory = byDuct();
  private readonly draftFluxes = byDuct();

  constructor(
    private readonly exposure: Exposure,
    private readonly constants: LevelConstants,
  ) {}

  /** Forgets the last winding, and expects a uniform flux. */
  start(duct: number, flux: number): void {
    this.draftFluxes[duct] = flux;
    this.differenceMemory[duct] = 0;
    for (let at = duct * LEVELS; at < (duct + 1) * LEVELS; at++) this.pastMemories[at] = flux;
  }

  /** Sets a duct's laws from its last sweep and its walls' mean rise, and starts its air again at the bottom. */
  open(duct: number, widthM: number, heightM: number, meanRiseK: number): void {
    const { exposure, constants: c } = this;
    const meanK = bounded(meanRiseK);
    exposure.setAir(meanK / 2);
    const conduction = widthM / exposure.conductivity;
    const flux = Math.max(this.draftFluxes[duct], LEAST_FLUX);
    const root = Math.sqrt((exposure.rayleigh * flux * conduction) / heightM) * widthM * widthM;
    const friction = FRICTION / (FRICTION + c.inertia * root);
    const graetz = root * Math.sqrt(friction / FRICTION);
    // The air's properties are not those of one temperature, which counts as the rise nears the temperature itself.
    const hot = meanK / (exposure.ambientK + meanK);
    const slowed = (1 + c.hotFriction * hot * friction) / (1 + c.hotInertia * hot * (1 - friction));
    const warming = (this.warming[duct] = (2 * conduction * slowed) / graetz);
    const resistance = conduction * (1 + c.hotLayer * hot);
    // A free plate's rise grows with the power 0.8 of its flux, so two unlike walls are cooler on average.
    const unlike = Math.min(Math.abs(this.differenceMemory[duct]) / flux, 1);
    const meanResistance = resistance * (1 - c.unlikeWalls * unlike * unlike);
    const plate = root ** 0.8;
    for (let i = 0, at = duct * LEVELS; i < LEVELS; i++, at++) {
      const buoyant = plate * (1 + c.ownFlux * (Math.min(Math.max(this.pastMemories[at] / flux, 0), 2) - 1));
      const joined = Math.sqrt(DEVELOPED_MEAN * DEVELOPED_MEAN + buoyant * (c.transition + c.plate * buoyant));
      const entrance = c.entrance * graetz * ENTRANCE[i];
      const mean = meanResistance / Math.sqrt(joined + entrance);
      const difference = resistance / Math.sqrt(DEVELOPED_DIFFERENCE + c.differencePlate * buoyant + entrance);
      const meanLag = (this.meanLag[at] = mean * c.memory * KEPT_AT_MIDDLE[i]);
      const differenceLag = (this.differenceLag[at] = difference * c.differenceMemory * KEPT_AT_MIDDLE[i]);
      const level = warming * STEPS[i];
      this.meanTransfer[at] = 1 / Math.max(mean - meanLag + level / 2, LEAST_UPWIND * level);
      this.differenceTransfer[at] = 1 / (difference - differenceLag);
    }
    this.heats[duct] = this.meanMemory[duct] = this.differenceMemory[duct] = this.draftFluxes[duct] = 0;
  }

  /** In W/m², from each wall, at the node `at` that the air has reached. */
  meanFlux(duct: number, at: number, innerK: number, outerK: number): number {
    const airK = this.warming[duct] * this.heats[duct] + this.meanLag[at] * this.meanMemory[duct];
    return this.meanTransfer[at] * ((innerK + outerK) / 2 - airK);
  }

  /** What the inner wall gives more than that, and the outer wall less. */
  differenceFlux(duct: number, at: number, innerK: number, outerK: number): number {
    return this.differenceTransfer[at] * ((innerK - outerK) / 2 - this.differenceLag[at] * this.differenceMemory[duct]);
  }

  /** Takes the air through level i. */
  rise(duct: number, i: number, innerK: number, outerK: number): void {
    const mean = this.meanFlux(duct, duct * LEVELS + i, innerK, outerK);
    const difference = this.differenceFlux(duct, duct * LEVELS + i, innerK, outerK);
    this.pastMemories[duct * LEVELS + i] = this.meanMemory[duct] =
      mean + KEPT_AT_TOP[i] * (this.meanMemory[duct] - mean);
    this.differenceMemory[duct] = difference + KEPT_AT_TOP[i] * (this.differenceMemory[duct] - difference);
    this.draftFluxes[duct] += STEPS[i] * (2 * this.heats[duct] + STEPS[i] * mean);
    this.heats[duct] += STEPS[i] * mean;
  }
}
