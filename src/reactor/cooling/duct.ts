// The air in each duct, level by level.
//
// For the mean of the two walls, and again for half their difference, the rise θ follows from the flux q into the air:
//   θ = 2Q/(ṁ·c) + (b/k)·r·((1 − w)·q + w·Q/z),   Q = ∫₀ᶻ q dz.
// The first term is the warming of the air, which the difference lacks. The second is the boundary layer, which
// remembers the flux further down with the weight w. With ζ = z/H and Ra = g·β·q·b⁵/(k·ν·α·H), its resistance r joins
// those of fully developed flow, of a free plate (r ∝ Ra^−0.2) and of the entrance (r ∝ √(ζ/Gz)).
// The flow, as Gz = ṁ·c·b/(k·H), is the one whose friction and inertia use up the draft:
//   Ra/Gz² = 12 + inertia·√Ra + highInertia·Ra^(3/4).
import { MAX_LAYERS } from '../input-limits';
import { bounded, type Exposure } from './exposure';
import type { LevelConstants } from './fitted';
import { byLevel, LEVELS, MIDDLES, STEPS } from './levels';

/** r⁻² in fully developed flow: Nu is 140/17 on twice the width, and a difference is conducted straight across. */
const DEVELOPED_MEAN = (70 / 17) ** 2;
const DEVELOPED_DIFFERENCE = 4;
/** In W/m². Keeps the air of an unheated duct moving. */
const LEAST_FLUX = 1e-6;

const PER_MIDDLE = MIDDLES.map((middle) => 1 / middle);
/** On the fine grid, the entrance's part of r⁻² fades toward the top like this. */
const ENTRANCE = MIDDLES.map((middle) => (1 - middle) ** 2 / middle);

/** Duct k lies outside encapsulation k. */
export class Ducts {
  /** q = transfer·(θ − lag·Q/H), with the Q of the level's lower edge. */
  readonly meanTransfer = byLevel();
  readonly differenceTransfer = byLevel();
  private readonly meanLag = byLevel();
  private readonly differenceLag = byLevel();
  /** Q/H up to the level that the air has reached. */
  private readonly meanHeats = new Float64Array(MAX_LAYERS);
  private readonly differenceHeats = new Float64Array(MAX_LAYERS);
  /** The uniform flux that would give the same draft as the heat taken up so far. */
  readonly draftFluxes = new Float64Array(MAX_LAYERS);

  constructor(
    private readonly exposure: Exposure,
    private readonly constants: LevelConstants,
  ) {}

  /** Sets a duct's laws from its last draft and its walls' rises, and starts its air again at the bottom. */
  open(duct: number, widthM: number, heightM: number, wallsK: Float64Array, meanRiseK: number): void {
    const { exposure, constants: c } = this;
    const meanK = bounded(meanRiseK);
    exposure.setAir(c.film * meanK);
    const perKelvin = 1 / (exposure.ambientK + meanK);
    const resistance = widthM / exposure.conductivity;
    const flux = Math.max(this.draftFluxes[duct], LEAST_FLUX);
    const root = Math.sqrt((exposure.rayleigh * flux * resistance) / heightM) * widthM * widthM;
    const graetz = root / Math.sqrt(12 + root * (c.inertia + c.highInertia * Math.sqrt(root)));
    const plate = root ** 0.8;
    const meanTop = Math.sqrt(DEVELOPED_MEAN * DEVELOPED_MEAN + c.plate * c.plate * plate * plate);
    const differenceTop = DEVELOPED_DIFFERENCE + c.differencePlate * plate;
    const warming = (2 * resistance) / (graetz * (1 + c.expansion * meanK * perKelvin));
    for (let i = 0, at = duct * LEVELS; i < LEVELS; i++, at++) {
      const entrance = c.entrance * graetz * ENTRANCE[i];
      const recent = graetz / (graetz + c.forgetting * MIDDLES[i]);
      const warmer = (bounded((wallsK[at] + wallsK[at + LEVELS]) / 2) - meanK) * perKelvin;
      const local = resistance / (1 + c.localFilm * warmer);

      let layer = local / Math.sqrt(meanTop + entrance);
      let remembered = layer * c.memory * recent;
      let lag = (this.meanLag[at] = warming + remembered * PER_MIDDLE[i]);
      // However slow the air, it leaves a level no warmer than the walls.
      this.meanTransfer[at] = 1 / Math.max(layer - remembered + (lag * STEPS[i]) / 2, lag * STEPS[i]);

      layer = local / Math.sqrt(differenceTop + entrance);
      remembered = layer * c.differenceMemory * recent;
      lag = this.differenceLag[at] = remembered * PER_MIDDLE[i];
      this.differenceTransfer[at] = 1 / (layer - remembered + (lag * STEPS[i]) / 2);
    }
    this.meanHeats[duct] = this.differenceHeats[duct] = this.draftFluxes[duct] = 0;
  }

  /** In W/m², from each wall, at the node `at` that the air has reached. */
  meanFlux(duct: number, at: number, innerK: number, outerK: number): number {
    return this.meanTransfer[at] * ((innerK + outerK) / 2 - this.meanLag[at] * this.meanHeats[duct]);
  }

  /** What the inner wall gives more than that, and the outer wall less. */
  differenceFlux(duct: number, at: number, innerK: number, outerK: number): number {
    return this.differenceTransfer[at] * ((innerK - outerK) / 2 - this.differenceLag[at] * this.differenceHeats[duct]);
  }

  /** Takes the air through a level of this share of the height. */
  rise(duct: number, at: number, step: number, innerK: number, outerK: number): void {
    const taken = step * this.meanFlux(duct, at, innerK, outerK);
    this.differenceHeats[duct] += step * this.differenceFlux(duct, at, innerK, outerK);
    this.draftFluxes[duct] += step * (2 * this.meanHeats[duct] + taken);
    this.meanHeats[duct] += taken;
  }
}
