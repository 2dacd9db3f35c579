// What a whole face sheds at a given mean rise. Each call leaves its results in the fields, for a square meter.
import { bounded, FREE_WALL_BASE, viewAcross, type Exposure } from './exposure';
import type { OneNodeConstants } from './fitted';

/** In fully developed flow, the difference between a duct's walls is conducted straight across, with Nu = 2. */
const CONDUCTED = 4;
/** In W/(m²·K), of both faces of an encapsulation together. */
const USUAL_TRANSFER = 10;

export class FaceLaws {
  /** In W/m² to the surroundings, and its slope by the rise. */
  flux = 0.5;
  slope = 0.5;
  /** The part of the flux that makes the top warmer than the mean, weighted by how much. */
  tilt = 0.5;
  /** For a duct: the flux into its air, and the whole flux's slope by the duct's width. */
  convected = 0.5;
  perWidth = 0.5;
  /** For a duct: what passes to the facing wall for each K of difference, and the share of their glows' difference. */
  across = 0.5;
  exchange = 0.5;

  constructor(
    private readonly exposure: Exposure,
    private readonly constants: OneNodeConstants,
  ) {}

  /** The bore's wall, or the outside for a diameter of Infinity. */
  open(heightM: number, riseK: number, diameterM: number): void {
    const { exposure, constants } = this;
    const root = FREE_WALL_BASE + exposure.freeWall(bounded(riseK)) * Math.sqrt(heightM);
    const transfer = (constants.freeWall * exposure.conductivity * root * root) / heightM;
    const laminar = FREE_WALL_BASE / root;
    const emissivity = exposure.boreEmissivity(heightM, diameterM);
    this.flux = transfer * riseK + emissivity * exposure.glow(riseK);
    // Nu grows with Ra^(1/3) but for its base; the air's warming takes back about a fifth of that.
    this.slope = transfer * (1 + 0.27 * (1 - laminar)) + emissivity * exposure.glowSlope(riseK);
    this.tilt = constants.freeWallPeak * Math.sqrt(laminar) * transfer * riseK;
  }

  /**
   * Either wall of a duct, by the mean rise of both. With the Elenbaas number El = Ra·b/H on the width b, its limits are
   * joined in the manner of Bar-Cohen and Rohsenow: Nu⁻² = developed/El² + transition/El + separate/√El.
   */
  duct(widthM: number, heightM: number, riseK: number): void {
    const { exposure, constants } = this;
    const warmK = bounded(riseK);
    exposure.setAir(constants.film * warmK);
    const perRoot = Math.sqrt(heightM / (exposure.rayleigh * warmK)) / (widthM * widthM);
    const transition = constants.transition * perRoot * perRoot;
    const developed = constants.developed * perRoot * perRoot * perRoot * perRoot;
    const squared = 1 / (developed + transition + constants.separate * perRoot);
    const conduction = exposure.conductivity / widthM;
    const transfer = conduction * Math.sqrt(squared);
    /** d ln Nu / d ln El, from 1/4 to 1. */
    const exponent = 0.25 + (0.75 * developed + 0.25 * transition) * squared;

    const view = viewAcross(widthM / heightM);
    const escape = exposure.settings.emissivity * (1 - view);
    const ends = escape * (constants.endGlow + constants.shortEndGlow * (1 - view));
    const radiated = ends * exposure.glow(riseK);
    this.convected = transfer * riseK;
    this.flux = this.convected + radiated;
    this.slope =
      transfer * (1 + exponent * exposure.buoyancyGain(constants.film * warmK)) + ends * exposure.glowSlope(riseK);
    this.perWidth = (this.convected * (4 * exponent - 1) + radiated) / widthM;
    this.tilt =
      this.convected * (constants.ductPeak + constants.developedPeak * (exponent - 0.25)) -
      constants.endPeak * radiated;
    this.across = (conduction * Math.sqrt(CONDUCTED + constants.difference / perRoot)) / 2;
    this.exchange = exposure.exchangeEmissivity * view + escape / 2;
  }

  /** In m: the length of a fin of this thickness, over which conduction evens out the temperature. */
  reach(thicknessM: number): number {
    return Math.sqrt((this.exposure.settings.windingConductivityWPerMK * thicknessM) / USUAL_TRANSFER);
  }

  /** The share of the tilt that conduction along the height leaves. */
  steepness(heightM: number, reachM: number): number {
    return 1 / (1 + (this.constants.flattening * reachM * reachM) / (heightM * heightM));
  }
}
