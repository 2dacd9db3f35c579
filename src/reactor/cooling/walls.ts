// The encapsulations cut into levels: where each is wound, and how each level conducts, radiates and meets free air.
import { MAX_LAYERS } from '../input-limits';
import { bounded, FREE_WALL_BASE, type Exposure } from './exposure';
import type { LevelConstants } from './fitted';
import { byLevel, EDGES, LEVELS, MIDDLES, STEPS } from './levels';
import type { Cylinders } from './types';

/** Of the root of the height, over each level. */
const ROOT_STEPS = STEPS.map((_, i) => Math.sqrt(EDGES[i + 1]) - Math.sqrt(EDGES[i]));

export class Walls {
  /** The share of the winding, and so of its heat, that lies in each level. */
  readonly wound = byLevel();
  /** In W/K, to the level above. */
  readonly conduction = byLevel();
  /** In m². Times the glow it leaves for the surroundings; times the glows' difference it crosses the duct outside. */
  readonly radiation = byLevel();
  readonly exchange = byLevel();
  /** In W/K, from the bore and the outside into free air. */
  readonly convection = byLevel();
  /** In m², of either face of the duct outside each encapsulation, without what the sticks cover. */
  readonly ductAreasM2 = new Float64Array(MAX_LAYERS);

  constructor(
    private readonly exposure: Exposure,
    private readonly constants: LevelConstants,
  ) {}

  /** `facesK` are the rises that are expected. */
  build(cylinders: Cylinders, heightM: number, facesK: Float64Array): void {
    const { count, innerRadiiM, outerRadiiM, heightsM } = cylinders;
    const { wound, conduction, radiation, convection, exposure } = this;
    const { emissivity, windingConductivityWPerMK, resinConductivityWPerMK } = exposure.settings;
    for (let k = 0; k < count; k++) {
      const share = heightsM[k] / heightM;
      const sectionM2 = Math.PI * (outerRadiiM[k] * outerRadiiM[k] - innerRadiiM[k] * innerRadiiM[k]);
      const bore = k === 0 ? innerRadiiM[0] * exposure.boreEmissivity(heightM, 2 * innerRadiiM[0]) : 0;
      const openM2 = 2 * Math.PI * heightM * (bore + (k === count - 1 ? outerRadiiM[k] * emissivity : 0));
      for (let i = 0, at = k * LEVELS, below = 0; i < LEVELS; i++, at++) {
        const length = Math.max(Math.min(EDGES[i + 1], (1 + share) / 2) - Math.max(EDGES[i], (1 - share) / 2), 0);
        const resistance = length / windingConductivityWPerMK + (STEPS[i] - length) / resinConductivityWPerMK;
        if (i > 0) conduction[at - 1] = (2 * sectionM2) / (heightM * (below + resistance));
        below = resistance;
        wound[at] = length / share;
        radiation[at] = openM2 * STEPS[i];
        conduction[at] = convection[at] = 0;
      }
    }
    for (let k = 0; k < count - 1; k++) this.lookAcross(cylinders, heightM, k, (facesK[k] + facesK[k + 1]) / 2);
  }

  /**
   * Each level sees the duct's ends by Hottel's crossed strings. The rest of its view counts as the level that faces
   * it, and what it truly sends up and down the duct as conduction, which grows with the width squared.
   */
  private lookAcross({ innerRadiiM, outerRadiiM }: Cylinders, heightM: number, k: number, riseK: number): void {
    const { radiation, exchange, conduction, exposure, constants } = this;
    const { emissivity, stickCoverage } = exposure.settings;
    const areaM2 = Math.PI * (innerRadiiM[k + 1] + outerRadiiM[k]) * heightM * (1 - stickCoverage);
    const width = (innerRadiiM[k + 1] - outerRadiiM[k]) / heightM;
    const along =
      constants.alongDuct * exposure.exchangeEmissivity * exposure.glowSlope(riseK) * areaM2 * width * width;
    this.ductAreasM2[k] = areaM2;
    for (let i = 0, at = k * LEVELS, before = width - Math.sqrt(width * width + 1); i < LEVELS; i++, at++) {
      const below = EDGES[i + 1];
      const strings = Math.sqrt(width * width + below * below) - Math.sqrt(width * width + (1 - below) * (1 - below));
      const facingM2 = (areaM2 * (strings - before)) / 2;
      const escapingM2 = emissivity * Math.max(areaM2 * STEPS[i] - facingM2, 0);
      before = strings;
      exchange[at] = exposure.exchangeEmissivity * facingM2;
      radiation[at] += escapingM2;
      radiation[at + LEVELS] += escapingM2;
      if (i === LEVELS - 1) break;
      // Near an end there is little wall beyond the edge to send to.
      const room = below * (1 - below);
      const sent = (along * room) / ((room + 2 * width) * (MIDDLES[i + 1] - MIDDLES[i]));
      conduction[at] += sent;
      conduction[at + LEVELS] += sent;
    }
  }

  /** Sets `convection` for an outermost or innermost k. Each level takes its part of Churchill and Chu's h·z. */
  convect(cylinders: Cylinders, heightM: number, k: number, risesK: Float64Array, meanRiseK: number): void {
    const { count, innerRadiiM, outerRadiiM } = cylinders;
    const { exposure, convection } = this;
    const girthM = 2 * Math.PI * ((k === 0 ? innerRadiiM[0] : 0) + (k === count - 1 ? outerRadiiM[k] : 0));
    const meanK = bounded(meanRiseK);
    const root = exposure.freeWall(meanK) * Math.sqrt(heightM);
    for (let i = 0, at = k * LEVELS; i < LEVELS; i++, at++) {
      const base = i === 0 ? FREE_WALL_BASE * FREE_WALL_BASE : 0;
      const nusselt = base + root * (2 * FREE_WALL_BASE * ROOT_STEPS[i] + root * STEPS[i]);
      // The level's own rise counts by the fourth root of laminar free convection.
      convection[at] = girthM * exposure.conductivity * nusselt * Math.sqrt(Math.sqrt(bounded(risesK[at]) / meanK));
    }
  }
}
