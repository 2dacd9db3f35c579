// The encapsulations cut into levels: where each is wound, and how it conducts and radiates along the height.
import { MAX_LAYERS } from '../input-limits';
import type { Ducts } from './duct';
import { bounded, FREE_WALL_BASE, type Exposure } from './exposure';
import { EDGES, LEVELS, STEPS } from './levels';
import type { Cylinders } from './types';

/** Of the root of the height, over each level. */
const ROOT_STEPS = STEPS.map((_, i) => Math.sqrt(EDGES[i + 1]) - Math.sqrt(EDGES[i]));

/** By encapsulation and then by level. */
const array = (): Float64Array => new Float64Array(MAX_LAYERS * LEVELS);

export class Walls {
  /** The share of the winding, and so of its heat, that lies in each level. */
  readonly wound = array();
  /** In W/K, to the level above. */
  readonly conduction = array();
  /** In m², times the glow: what leaves for the surroundings, and times its difference, what passes to the level above. */
  readonly radiation = array();
  readonly radiationAlong = array();
  /** In W/K, from the bore and the outside into free air. */
  readonly convection = array();
  /** In m², of either face of the duct outside each encapsulation, without what the sticks cover. */
  readonly ductAreasM2 = new Float64Array(MAX_LAYERS);

  constructor(private readonly exposure: Exposure) {}

  build({ count, innerRadiiM, outerRadiiM, heightsM }: Cylinders, heightM: number, ducts: Ducts): void {
    const { wound, conduction, radiation, radiationAlong, convection, exposure } = this;
    const { emissivity, stickCoverage, windingConductivityWPerMK, resinConductivityWPerMK } = exposure.settings;
    for (let k = 0; k < count; k++) {
      const share = heightsM[k] / heightM;
      const section = (2 * Math.PI * (outerRadiiM[k] * outerRadiiM[k] - innerRadiiM[k] * innerRadiiM[k])) / heightM;
      const bore = k === 0 ? innerRadiiM[0] * exposure.boreEmissivity(heightM, 2 * innerRadiiM[0]) : 0;
      const openM2 = 2 * Math.PI * heightM * (bore + (k === count - 1 ? outerRadiiM[k] * emissivity : 0));
      for (let i = 0, at = k * LEVELS, below = 0; i < LEVELS; i++, at++) {
        const length = Math.max(Math.min(EDGES[i + 1], (1 + share) / 2) - Math.max(EDGES[i], (1 - share) / 2), 0);
        const resistance = length / windingConductivityWPerMK + (STEPS[i] - length) / resinConductivityWPerMK;
        if (i > 0) conduction[at - 1] = section / (below + resistance);
        below = resistance;
        wound[at] = length / share;
        radiation[at] = openM2 * STEPS[i];
        conduction[at] = radiationAlong[at] = convection[at] = 0;
      }
    }
    for (let k = 0, lookedM = 0; k < count - 1; k++) {
      const widthM = innerRadiiM[k + 1] - outerRadiiM[k];
      if (Math.abs(widthM - lookedM) < 1e-9 * lookedM) ducts.lookAlike(k);
      else ducts.look(k, (lookedM = widthM), heightM);
      const girthM = Math.PI * (innerRadiiM[k + 1] + outerRadiiM[k]) * (1 - stickCoverage);
      this.ductAreasM2[k] = girthM * heightM;
      for (let i = 0, at = k * LEVELS; i < LEVELS; i++, at++) {
        const escaping = emissivity * girthM * heightM * STEPS[i] * ducts.escape[at];
        const along = exposure.exchangeEmissivity * girthM * ducts.along[at];
        radiation[at] += escaping;
        radiation[at + LEVELS] += escaping;
        radiationAlong[at] += along;
        radiationAlong[at + LEVELS] += along;
      }
    }
  }

  /** Sets `convection`. Each level takes its part of Churchill and Chu's h·z, at its own rise. */
  convect(
    { count, innerRadiiM, outerRadiiM }: Cylinders,
    heightM: number,
    risesK: Float64Array,
    facesK: Float64Array,
  ): void {
    const { exposure, convection } = this;
    for (let k = 0; k < count; k += Math.max(count - 1, 1)) {
      const girthM = 2 * Math.PI * ((k === 0 ? innerRadiiM[0] : 0) + (k === count - 1 ? outerRadiiM[k] : 0));
      const meanK = bounded(facesK[k]);
      const root = exposure.freeWall(meanK) * Math.sqrt(heightM);
      const scale = girthM * exposure.conductivity;
      for (let i = 0, at = k * LEVELS; i < LEVELS; i++, at++) {
        const base = i === 0 ? FREE_WALL_BASE * FREE_WALL_BASE : 0;
        const nusselt = base + root * (2 * FREE_WALL_BASE * ROOT_STEPS[i] + root * STEPS[i]);
        convection[at] = scale * nusselt * Math.sqrt(Math.sqrt(bounded(risesK[at]) / meanK));
      }
    }
  }
}
