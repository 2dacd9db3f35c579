// Temperatures from heat transfer, with one node for each encapsulation.
import { MAX_LAYERS } from '../input-limits';
import { conductivityOf, pressurePaAt, unitRayleigh, viscosityAt, ZERO_CELSIUS_K } from './air';
import type { ThermalResponse } from './response';
import { Tridiagonal } from './tridiagonal';
import type { Cooling, CoolingSettings, Cylinders, Face, Heats, Rises, TemperatureProfile } from './types';

export const RUNAWAY_RISE_K = 400;
const SIGMA = 5.670374e-8;
const chain = new Tridiagonal();
const [faces, right] = [new Float64Array(MAX_LAYERS), new Float64Array(MAX_LAYERS)];

export class PhysicalCooling implements Cooling {
  private readonly pressurePa: number;

  constructor(readonly settings: CoolingSettings) {
    this.pressurePa = pressurePaAt(settings.altitudeM);
  }

  private radiation(riseK: number): number {
    const ambient = this.settings.ambientC + ZERO_CELSIUS_K;
    const wall = ambient + riseK;
    return SIGMA * (wall + ambient) * (wall * wall + ambient * ambient);
  }

  private transfer(face: Face, heightM: number, rise: number, widthM: number): number {
    const riseK = Math.min(Math.max(rise, 0.01), RUNAWAY_RISE_K);
    const film = this.settings.ambientC + ZERO_CELSIUS_K + riseK / 2;
    const viscosity = viscosityAt(film);
    const rayleigh = unitRayleigh(this.pressurePa, film, viscosity) * riseK;
    if (face === 'duct') {
      const elenbaas = (rayleigh * widthM * widthM * widthM * widthM) / heightM;
      const convection =
        conductivityOf(viscosity) / widthM / Math.sqrt(200 / (elenbaas * elenbaas) + 2.873 / Math.sqrt(elenbaas));
      return (
        (1 - this.settings.stickCoverage) * (convection + (0.7 * this.radiation(riseK) * widthM) / (heightM + widthM))
      );
    }
    const view = face === 'bore' ? Math.sqrt(1 + (heightM / widthM) ** 2) - heightM / widthM : 1;
    const root = 0.825 + 0.3245 * Math.sqrt(Math.cbrt(rayleigh) * heightM);
    return (conductivityOf(viscosity) * root * root) / heightM + this.radiation(riseK) / (1 / 9 + 1 / view);
  }

  private assemble({ count, innerRadiiM, outerRadiiM, heightsM }: Cylinders, into: Tridiagonal, slope: number): void {
    for (let k = 0; k < count; k++) {
      const [first, last] = [k === 0, k === count - 1];
      const innerM2 = 2 * Math.PI * innerRadiiM[k] * heightsM[k];
      const outerM2 = 2 * Math.PI * outerRadiiM[k] * heightsM[k];
      const inner = this.transfer(
        first ? 'bore' : 'duct',
        heightsM[k],
        faces[k],
        first ? 2 * innerRadiiM[0] : innerRadiiM[k] - outerRadiiM[k - 1],
      );
      const outer = this.transfer(
        last ? 'outside' : 'duct',
        heightsM[k],
        faces[k],
        last ? 1 : innerRadiiM[k + 1] - outerRadiiM[k],
      );
      into.inward[k] = first ? 0 : into.own[k];
      into.outward[k] = last ? 0 : 7 * (1 - this.settings.stickCoverage) * outerM2;
      if (!last) into.own[k + 1] = into.outward[k];
      into.own[k] = slope * (inner * innerM2 + outer * outerM2) + into.inward[k] + into.outward[k];
    }
    into.factor(count);
  }

  solve(cylinders: Cylinders, heats: Heats, rises: Rises): void {
    this.estimate(cylinders, heats, rises);
  }

  estimate(cylinders: Cylinders, { resistiveW, eddyW }: Heats, rises: Rises): void {
    const { count, heightsM } = cylinders;
    faces.fill(60, 0, count);
    for (let step = 0; step < 5; step++) {
      this.assemble(cylinders, chain, 1);
      for (let k = 0; k < count; k++) {
        const ratio = this.resistivityRatio(1.03 * this.settings.factor * faces[k]);
        right[k] = rises.heatW[k] = resistiveW[k] * ratio + eddyW[k] / ratio;
      }
      chain.solve(right, faces);
    }
    rises.runaway = false;
    for (let k = 0; k < count; k++) {
      rises.meanK[k] = 1.03 * this.settings.factor * faces[k];
      rises.hotSpotK[k] = rises.meanK[k] * this.hotSpotRatio(heightsM[k]);
      rises.runaway ||= rises.meanK[k] > RUNAWAY_RISE_K;
    }
  }

  linearize(cylinders: Cylinders, _heats: Heats, rises: Rises, response: ThermalResponse): void {
    for (let k = 0; k < cylinders.count; k++) {
      response.meanPerFaceK[k] = 1.03 * this.settings.factor;
      faces[k] = rises.meanK[k] / response.meanPerFaceK[k];
      response.hotSpotPerMean[k] = rises.hotSpotK[k] / rises.meanK[k];
      response.meanPerWatt[k] = response.shedPerInnerDuct[k] = response.shedPerOuterDuct[k] = 0;
      response.shedPerGrowth[k] = 0.75 * rises.heatW[k];
    }
    this.assemble(cylinders, response.balance, 1);
  }

  profile(): TemperatureProfile | null {
    return null;
  }

  resistivityRatio(meanRiseK: number): number {
    const { resistivityOffsetK, ambientC, referenceC } = this.settings;
    return (resistivityOffsetK + ambientC + Math.min(meanRiseK, RUNAWAY_RISE_K)) / (resistivityOffsetK + referenceC);
  }

  fluxAt(face: Face, heightM: number, meanRiseK: number, boreDiameterM = 2 * heightM): number {
    const riseK = meanRiseK / (1.03 * this.settings.factor);
    return riseK * this.transfer(face, heightM, riseK, face === 'bore' ? boreDiameterM : this.settings.ductWidthM);
  }

  hotSpotRatio(heightM: number): number {
    return 1 + (0.42 * heightM) / (heightM + 25 * this.settings.ductWidthM);
  }
}
