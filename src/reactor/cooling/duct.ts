// The air and the radiation in each duct, level by level.
//
// For the mean of the two walls, and again for half their difference, the rise θ follows from the flux q into the air:
//   θ = 2Q/(ṁ·c) + (b/k)·r·((1 − w)·q + w·Q/z),   Q = ∫₀ᶻ q dz.
// The first term is the warming of the air, which the difference lacks. The second is the boundary layer, whose
// temperature remembers the flux further down with the weight w. Its resistance r joins that of fully developed flow to
// those of a thin layer in forced flow and in free convection:
//   r⁻² = r_developed⁻² + forced·Gz·H/z + buoyant·√(Ra·H/z).
// The flow, as Gz = ṁ·c·b/(k·H), is the one whose friction and inertia use up the draft. With Ra = g·β·q·b⁵/(k·ν·α·H):
//   Gz⁻² = 12/Ra + inertia/Ra^(3/4) + highInertia/√Ra.
import { MAX_LAYERS } from '../input-limits';
import { bounded, type Exposure } from './exposure';
import type { DuctConstants } from './fitted';
import { EDGES, LEVELS, MIDDLES, STEPS } from './levels';

/** r⁻² in fully developed flow: Nu is 140/17 on twice the width, and a difference is conducted straight across. */
const DEVELOPED_MEAN = (70 / 17) ** 2;
const DEVELOPED_DIFFERENCE = 4;
/** In W/m². Keeps the air of an unheated duct moving. */
const LEAST_FLUX = 1e-6;

const PER_MIDDLE = MIDDLES.map((middle) => 1 / middle);
const PER_ROOT = PER_MIDDLE.map(Math.sqrt);

/** By duct and then by level. */
const array = (): Float64Array => new Float64Array(MAX_LAYERS * LEVELS);

export class Ducts {
  /** q = transfer·(θ − lag·Q/H), with the Q of the level's lower edge. */
  readonly meanTransfer = array();
  readonly meanLag = array();
  readonly differenceTransfer = array();
  readonly differenceLag = array();
  /** The share of a face's view that the duct's ends take. */
  readonly escape = array();
  /** In m: the glow's difference to the level above, times this, passes along the duct for each meter of a face's girth. */
  readonly along = array();

  constructor(
    private readonly exposure: Exposure,
    private readonly constants: DuctConstants,
  ) {}

  /** The view factors, by Hottel's crossed strings. Those along the duct are for a glow that is linear in the height. */
  look(duct: number, widthM: number, heightM: number): void {
    const slender = heightM / widthM;
    const whole = Math.asinh(slender);
    const first = duct * LEVELS;
    let before = 1 - Math.sqrt(1 + slender * slender);
    // The upper half mirrors the lower.
    for (let i = 0; i < LEVELS / 2; i++) {
      const below = slender * EDGES[i + 1];
      const above = slender - below;
      const toBottom = Math.sqrt(1 + below * below);
      const toTop = Math.sqrt(1 + above * above);
      const escape = 1 - (toBottom - toTop - before) / (2 * slender * STEPS[i]);
      this.escape[first + i] = this.escape[first + LEVELS - 1 - i] = escape;
      before = toBottom - toTop;
      const moment = Math.log((below + toBottom) * (above + toTop)) - whole;
      const along = (widthM * moment) / (2 * slender * (MIDDLES[i + 1] - MIDDLES[i]));
      this.along[first + i] = this.along[first + LEVELS - 2 - i] = along;
    }
  }

  /** Gives a duct the view factors of the one before, whose width it has. */
  lookAlike(duct: number): void {
    for (let at = duct * LEVELS; at < (duct + 1) * LEVELS; at++) {
      this.escape[at] = this.escape[at - LEVELS];
      this.along[at] = this.along[at - LEVELS];
    }
  }

  /** Sets the air's laws for the walls' mean rise, and for the uniform flux that would give the same draft. */
  draw(duct: number, widthM: number, heightM: number, riseK: number, flux: number): void {
    const { exposure, constants: c } = this;
    exposure.setAir(c.film * bounded(riseK));
    const resistance = widthM / exposure.conductivity;
    const square = widthM * widthM;
    const root = Math.sqrt((exposure.rayleigh * Math.max(flux, LEAST_FLUX) * resistance) / heightM) * square;
    const graetz = root / Math.sqrt(12 + c.inertia * Math.sqrt(root) + c.highInertia * root);
    const warming = (2 * resistance) / graetz;
    for (let i = 0, at = duct * LEVELS; i < LEVELS; i++, at++) {
      const forced = graetz * PER_MIDDLE[i];
      const buoyant = root * PER_ROOT[i];
      let thin = c.forcedEntrance * forced + c.buoyantEntrance * buoyant;
      let squared = 1 / (DEVELOPED_MEAN + thin);
      let layer = resistance * Math.sqrt(squared);
      let remembered = layer * c.memory * thin * squared;
      let lag = (this.meanLag[at] = warming + remembered * PER_MIDDLE[i]);
      // However slow the air, it leaves a level no warmer than the walls.
      this.meanTransfer[at] = 1 / Math.max(layer - remembered + (lag * STEPS[i]) / 2, lag * STEPS[i]);

      thin = c.forcedDifference * forced + c.buoyantDifference * buoyant;
      squared = 1 / (DEVELOPED_DIFFERENCE + thin);
      layer = resistance * Math.sqrt(squared);
      remembered = layer * c.differenceMemory * thin * squared;
      lag = this.differenceLag[at] = remembered * PER_MIDDLE[i];
      this.differenceTransfer[at] = 1 / (layer - remembered + (lag * STEPS[i]) / 2);
    }
  }
}
