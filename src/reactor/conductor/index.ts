// A conductor is a metal and a section. The analysis and the search both ask it, and no method allocates.
import { MU_0 } from '../inductance';
import type { Construction } from '../types';
import { METALS, type Metal } from './metals';
import { RoundWire, type Section } from './section';

export { METALS, type Metal, type Section };

/** A construction gives its resistivity at this temperature. */
const DATUM_C = 20;
/** Far past melting. It keeps the figure of a hopeless winding finite. */
const MAX_HEATING_EXPONENT = 20;

/** The wire radius, in skin depths, at which the low-frequency eddy formula comes out 5 % high. */
export const MAX_RADIUS_IN_SKIN_DEPTHS = 0.8;

export class Conductor {
  /** With the construction's resistivity and density. */
  readonly metal: Metal;
  readonly section: Section;
  /** At which resistance, currents and loss are stated: 20 °C, or under DETAILED the reference temperature. */
  readonly statedC: number;
  /** At `statedC`, as are `resistanceOhm` and `eddyCoefficient`. */
  readonly resistivityOhmM: number;

  constructor(construction: Construction) {
    const { resistivityOhmMm2PerM, densityKgPerM3 } = construction;
    this.metal = { ...METALS[construction.conductor], resistivityOhmMm2PerM, densityKgPerM3 };
    this.section = new RoundWire(construction);
    this.statedC = construction.lossModel === 'DETAILED' ? construction.referenceTemperatureC : DATUM_C;
    this.resistivityOhmM = this.resistivityAt(this.statedC);
  }

  /** In Ω·m. */
  resistivityAt(temperatureC: number): number {
    const { resistivityOhmMm2PerM, resistivityOffsetK } = this.metal;
    return 1e-6 * resistivityOhmMm2PerM * ((resistivityOffsetK + temperatureC) / (resistivityOffsetK + DATUM_C));
  }

  /** Of `lengthM` of turns with `areaM2` of metal each. */
  resistanceOhm(lengthM: number, areaM2: number): number {
    return (this.resistivityOhmM * lengthM) / areaM2;
  }

  massKg(lengthM: number, areaM2: number): number {
    return this.metal.densityKgPerM3 * areaM2 * lengthM;
  }

  /** In W for a meter of one strand and 1 T² of mean-square field across it: ω²·I/ρ, for round wire π·ω²·d⁴/(64ρ). */
  eddyCoefficient(frequencyHz: number, sizeMm: number): number {
    const omega = 2 * Math.PI * frequencyHz;
    return (omega * omega * this.section.secondMomentMm4(sizeMm)) / (1e12 * this.resistivityOhmM);
  }

  skinDepthMm(frequencyHz: number): number {
    return 1e3 * Math.sqrt(this.resistivityOhmM / (Math.PI * frequencyHz * MU_0));
  }

  /**
   * In °C, with all heat kept in the metal. With θ₀ the resistivity's offset, c·ϱ·dθ/dt = J²·ρ₂₀·(θ₀ + θ)/(θ₀ + 20),
   * so θ₀ + θ grows exponentially.
   */
  faultTemperatureC(startC: number, densityAPerM2: number, durationS: number): number {
    const offsetK = this.metal.resistivityOffsetK;
    return (offsetK + startC) * this.faultGrowth(densityAPerM2, durationS) - offsetK;
  }

  /** The start from which a fault ends at `endC`. */
  highestStartC(endC: number, densityAPerM2: number, durationS: number): number {
    const offsetK = this.metal.resistivityOffsetK;
    return (offsetK + endC) / this.faultGrowth(densityAPerM2, durationS) - offsetK;
  }

  /** The current density, in A/m², that heats from `startC` to `endC`. It is 0 if the start is as hot already. */
  highestFaultDensity(startC: number, endC: number, durationS: number): number {
    const offsetK = this.metal.resistivityOffsetK;
    const exponent = Math.log((offsetK + endC) / (offsetK + startC));
    return exponent > 0 ? Math.sqrt(exponent / this.faultExponent(1, durationS)) : 0;
  }

  private faultGrowth(densityAPerM2: number, durationS: number): number {
    return Math.exp(Math.min(this.faultExponent(densityAPerM2, durationS), MAX_HEATING_EXPONENT));
  }

  private faultExponent(densityAPerM2: number, durationS: number): number {
    const { resistivityOhmMm2PerM, specificHeatJPerKgK, densityKgPerM3, resistivityOffsetK } = this.metal;
    const heatJPerM3 = densityAPerM2 * densityAPerM2 * 1e-6 * resistivityOhmMm2PerM * durationS;
    return heatJPerM3 / (specificHeatJPerKgK * densityKgPerM3 * (resistivityOffsetK + DATUM_C));
  }
}
