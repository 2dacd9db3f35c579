// The laws of heat transfer that both methods of PHYSICAL share, for one set of settings. SI units; rises are in K.
import { conductivityOf, PRANDTL, pressurePaAt, unitRayleigh, viscosityAt, ZERO_CELSIUS_K } from './air';
import type { CoolingSettings, Cylinders, Heats } from './types';

/** No resin outlasts this. Past it the air, the radiation and the metal keep their slopes, so figures stay finite. */
export const RUNAWAY_RISE_K = 400;
/** Air that nothing warms would not move, and would leave a face with no conductance to divide by. */
export const LEAST_RISE_K = 1e-3;

/** The power 4.5 of `buoyancyGain`, less what the air's growing conductivity gives back. */
const BUOYANCY_FALL = 2.5;
const STEFAN_BOLTZMANN = 5.670374e-8;
/** Churchill and Chu's free vertical wall: √Nu = FREE_WALL_BASE + FREE_WALL_SLOPE · Ra^(1/6). */
export const FREE_WALL_BASE = 0.825;
const FREE_WALL_SLOPE = 0.387 / (1 + (0.492 / PRANDTL) ** (9 / 16)) ** (8 / 27);

export function bounded(riseK: number): number {
  return riseK < LEAST_RISE_K ? LEAST_RISE_K : riseK > RUNAWAY_RISE_K ? RUNAWAY_RISE_K : riseK;
}

/** The view factor between two parallel strips, and from a tube's wall to its ends, by their depth over their width. */
export function viewAcross(ratio: number): number {
  return 1 / (Math.sqrt(1 + ratio * ratio) + ratio);
}

export function tallestOf({ count, heightsM }: Cylinders): number {
  let tallestM = 0;
  for (let k = 0; k < count; k++) if (heightsM[k] > tallestM) tallestM = heightsM[k];
  return tallestM;
}

export class Exposure {
  /** Of two gray faces that see each other. */
  readonly exchangeEmissivity: number;
  /** What `setAir` leaves: the conductivity, and the Rayleigh number for 1 K and 1 m. */
  conductivity = 0.1;
  rayleigh = 0.1;
  readonly ambientK: number;
  private readonly pressurePa: number;

  constructor(readonly settings: CoolingSettings) {
    this.ambientK = ZERO_CELSIUS_K + settings.ambientC;
    this.pressurePa = pressurePaAt(settings.altitudeM);
    this.exchangeEmissivity = settings.emissivity / (2 - settings.emissivity);
  }

  setAir(riseK: number): void {
    const viscosity = viscosityAt(this.ambientK + riseK);
    this.conductivity = conductivityOf(viscosity);
    this.rayleigh = unitRayleigh(this.pressurePa, this.ambientK + riseK, viscosity);
  }

  /** d ln Ra / d ln θ for air at this rise. It is below 1, as g·β/ν² falls with about T^4.5. */
  buoyancyGain(riseK: number): number {
    return Math.max(1 - (BUOYANCY_FALL * riseK) / (this.ambientK + riseK), 0);
  }

  /** Sets the air beside a free wall, and returns the c of its Nusselt number up to a height z, (0.825 + c·√z)². */
  freeWall(riseK: number): number {
    this.setAir(riseK / 2);
    return FREE_WALL_SLOPE * Math.sqrt(Math.cbrt(this.rayleigh * riseK));
  }

  /** What a black face radiates to the surroundings, in W/m². */
  glow(riseK: number): number {
    const { ambientK } = this;
    const kelvin = ambientK + (riseK > RUNAWAY_RISE_K ? RUNAWAY_RISE_K : riseK);
    return STEFAN_BOLTZMANN * (kelvin * kelvin + ambientK * ambientK) * (kelvin + ambientK) * riseK;
  }

  glowSlope(riseK: number): number {
    const kelvin = this.ambientK + (riseK > RUNAWAY_RISE_K ? RUNAWAY_RISE_K : riseK);
    return 4 * STEFAN_BOLTZMANN * kelvin * kelvin * kelvin;
  }

  /** The share of its glow that the bore's wall loses through the bore's ends. */
  boreEmissivity(heightM: number, diameterM: number): number {
    const { emissivity } = this.settings;
    const view = viewAcross(heightM / diameterM);
    return (emissivity * view) / (view + emissivity * (1 - view));
  }

  /** In K·m²/W, from the faces to the mean of an evenly heated slab between two walls of resin. */
  innerResistance(thicknessM: number): number {
    const { wallThicknessM, resinConductivityWPerMK, windingConductivityWPerMK } = this.settings;
    const windingM = Math.max(thicknessM - 2 * wallThicknessM, 0);
    return wallThicknessM / resinConductivityWPerMK + windingM / (6 * windingConductivityWPerMK);
  }

  /** In K/W, for encapsulation k. */
  innerRisePerWatt({ innerRadiiM, outerRadiiM, heightsM }: Cylinders, k: number): number {
    const areaM2 = 2 * Math.PI * (innerRadiiM[k] + outerRadiiM[k]) * heightsM[k];
    return this.innerResistance(outerRadiiM[k] - innerRadiiM[k]) / areaM2;
  }

  resistivityRatio(meanRiseK: number): number {
    const { resistivityOffsetK, ambientC, referenceC } = this.settings;
    const riseK = meanRiseK > RUNAWAY_RISE_K ? RUNAWAY_RISE_K : meanRiseK;
    return (resistivityOffsetK + ambientC + riseK) / (resistivityOffsetK + referenceC);
  }

  heatAt({ resistiveW, eddyW }: Heats, k: number, meanRiseK: number): number {
    const ratio = this.resistivityRatio(meanRiseK);
    return resistiveW[k] * ratio + eddyW[k] / ratio;
  }

  /** In W/K. */
  heatSlope({ resistiveW, eddyW }: Heats, k: number, meanRiseK: number): number {
    if (meanRiseK > RUNAWAY_RISE_K) return 0;
    const ratio = this.resistivityRatio(meanRiseK);
    return (resistiveW[k] - eddyW[k] / (ratio * ratio)) / (this.settings.resistivityOffsetK + this.settings.referenceC);
  }

  /** Written so that NaN counts as a runaway. A cooling factor below 1 does not hide one. */
  runsAway(meanRiseK: number): boolean {
    return !(meanRiseK <= RUNAWAY_RISE_K * Math.min(this.settings.factor, 1));
  }
}
