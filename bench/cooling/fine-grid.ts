// The heat transfer of docs/cooling.md on a fine grid. It is slow, and uses none of the product's fitted constants.
import type { CoolingSettings, Cylinders } from '../../src/reactor/cooling';
import {
  conductivityOf,
  PRANDTL,
  pressurePaAt,
  unitRayleigh,
  viscosityAt,
  ZERO_CELSIUS_K,
} from '../../src/reactor/cooling/air';
import { Tridiagonal } from '../../src/reactor/cooling/tridiagonal';
import { FineDuct } from './fine-duct';

const LEVELS = 80;
const STEFAN_BOLTZMANN = 5.670374e-8;
const SETTLED_K = 1e-3;
const MAX_SWEEPS = 3000;
/** In W/(m²·K). Each sweep takes this as the slope of a face's convection; more than the truth keeps it stable. */
const STIFFNESS = 14;

export interface FineRise {
  meanK: number;
  hotSpotK: number;
}

const levels = Array.from({ length: LEVELS }, (_, i) => i);

/** Closer at both ends. */
function gridOf(heightM: number): { edgesM: number[]; stepsM: number[] } {
  const edgesM = [...levels, LEVELS].map(
    (i) => heightM * (0.3 * (i / LEVELS) + 0.7 * Math.sin((Math.PI * i) / (2 * LEVELS)) ** 2),
  );
  return { edgesM, stepsM: levels.map((i) => edgesM[i + 1] - edgesM[i]) };
}

/** One duct at sea level in air of 40 °C, whose walls each give a uniform flux in W/m² to the air alone. */
export function uniformFluxDuct(widthM: number, heightM: number, fluxes: readonly number[]): FineRise[] {
  const { stepsM } = gridOf(heightM);
  const duct = new FineDuct(widthM, stepsM, ZERO_CELSIUS_K + 40, pressurePaAt(0));
  const walls = fluxes.map(() => new Float64Array(LEVELS).fill(30));
  for (let sweep = 0; sweep < 600; sweep++) {
    duct.sweep(walls[0], walls[1]);
    walls.forEach((wall, side) => levels.forEach((i) => (wall[i] += (fluxes[side] - duct.fluxes[side][i]) / 30)));
  }
  return walls.map((wall) => ({
    meanK: wall.reduce((sum, riseK, i) => sum + riseK * stepsM[i], 0) / heightM,
    hotSpotK: Math.max(...wall),
  }));
}

/** For given heats in W, without the cooling factor. */
export function solveOnFineGrid(settings: CoolingSettings, cylinders: Cylinders, heatsW: Float64Array): FineRise[] {
  const { count, innerRadiiM, outerRadiiM, heightsM } = cylinders;
  const { emissivity, windingConductivityWPerMK: winding, resinConductivityWPerMK: resin } = settings;
  const [ambientK, pressurePa] = [ZERO_CELSIUS_K + settings.ambientC, pressurePaAt(settings.altitudeM)];
  const heightM = Math.max(...heightsM.subarray(0, count));
  const { edgesM, stepsM } = gridOf(heightM);
  const walls = Array.from({ length: count }, (_, k) => {
    const below = (z: number): number => Math.min(Math.max(z - (heightM - heightsM[k]) / 2, 0), heightsM[k]);
    const woundM = levels.map((i) => below(edgesM[i + 1]) - below(edgesM[i]));
    const halves = woundM.map((length, i) => (length / winding + (stepsM[i] - length) / resin) / 2);
    const sectionM2 = Math.PI * (outerRadiiM[k] ** 2 - innerRadiiM[k] ** 2);
    const upward = levels.map((i) => (i < LEVELS - 1 ? sectionM2 / (halves[i] + halves[i + 1]) : 0));
    const [risesK, glows, gainsW] = [40, 0, 0].map((value) => new Float64Array(LEVELS).fill(value));
    return { woundM, upward, risesK, glows, gainsW, girthM: 2 * Math.PI * (innerRadiiM[k] + outerRadiiM[k]) };
  });
  const ducts = walls.slice(1).map((_, k) => {
    const air = new FineDuct(innerRadiiM[k + 1] - outerRadiiM[k], stepsM, ambientK, pressurePa);
    // Hottel's crossed strings.
    const span = (i: number, j: number): number => Math.sqrt(air.widthM ** 2 + (edgesM[i] - edgesM[j]) ** 2) / 2;
    const seenM = levels.map((i) =>
      Float64Array.from(levels, (j) => span(i + 1, j) + span(i, j + 1) - span(i, j) - span(i + 1, j + 1)),
    );
    return { air, seenM, girthM: Math.PI * (innerRadiiM[k + 1] + outerRadiiM[k]) * (1 - settings.stickCoverage) };
  });
  const slenderness = heightM / (2 * innerRadiiM[0]);
  const openFaces = [
    { wall: walls[0], radiusM: innerRadiiM[0], view: Math.hypot(1, slenderness) - slenderness },
    { wall: walls[count - 1], radiusM: outerRadiiM[count - 1], view: 1 },
  ];

  const chain = new Tridiagonal();
  for (let sweep = 0, changeK = Infinity; !(changeK < SETTLED_K); sweep++) {
    if (sweep === MAX_SWEEPS) throw new Error(`The fine grid still moves by ${changeK} K.`);
    walls.forEach(({ risesK, glows, gainsW, woundM }, k) => {
      for (const i of levels) {
        glows[i] = STEFAN_BOLTZMANN * (((ambientK + risesK[i]) ** 2) ** 2 - ambientK ** 4);
        gainsW[i] = (heatsW[k] * woundM[i]) / heightsM[k];
      }
    });
    ducts.forEach(({ air, seenM, girthM }, k) => {
      air.sweep(walls[k].risesK, walls[k + 1].risesK);
      for (const side of [0, 1]) {
        const [{ glows, gainsW }, facing] = [walls[k + side], walls[k + 1 - side].glows];
        seenM.forEach((seen, i) => {
          let [exchanged, outM] = [0, stepsM[i]];
          for (let j = 0; j < LEVELS; j++) {
            exchanged += seen[j] * (glows[i] - facing[j]);
            outM -= seen[j];
          }
          const radiated = emissivity * (exchanged / (2 - emissivity) + outM * glows[i]);
          gainsW[i] -= girthM * (air.fluxes[side][i] * stepsM[i] + radiated);
        });
      }
    });
    for (const { wall, radiusM, view } of openFaces) {
      wall.risesK.forEach((riseK, i) => {
        const viscosity = viscosityAt(ambientK + riseK / 2);
        const rayleigh = unitRayleigh(pressurePa, ambientK + riseK / 2, viscosity) * Math.abs(riseK);
        const root = (0.387 * rayleigh ** (1 / 6)) / (1 + (0.492 / PRANDTL) ** (9 / 16)) ** (8 / 27);
        const nusselt = (z: number): number => (z > 0 ? (0.825 + root * Math.sqrt(z)) ** 2 : 0);
        const convected = conductivityOf(viscosity) * (nusselt(edgesM[i + 1]) - nusselt(edgesM[i])) * riseK;
        wall.gainsW[i] -=
          2 * Math.PI * radiusM * (convected + (stepsM[i] * wall.glows[i]) / (1 / emissivity - 1 + 1 / view));
      });
    }
    changeK = 0;
    for (const { risesK, gainsW, upward, girthM } of walls) {
      for (const i of levels) {
        const [down, up] = [(chain.inward[i] = i > 0 ? upward[i - 1] : 0), (chain.outward[i] = upward[i])];
        if (i > 0) gainsW[i] += down * (risesK[i - 1] - risesK[i]);
        if (i < LEVELS - 1) gainsW[i] += up * (risesK[i + 1] - risesK[i]);
        chain.own[i] =
          down + up + girthM * stepsM[i] * (STIFFNESS + 4 * STEFAN_BOLTZMANN * (ambientK + risesK[i]) ** 3);
      }
      chain.factor(LEVELS);
      chain.solve(gainsW, gainsW);
      for (const i of levels) {
        risesK[i] += gainsW[i];
        changeK = Math.max(changeK, Math.abs(gainsW[i]));
      }
    }
  }
  return walls.map(({ risesK, woundM, girthM }, k) => {
    const windingM = outerRadiiM[k] - innerRadiiM[k] - 2 * settings.wallThicknessM;
    const withinK = (heatsW[k] / (girthM * heightsM[k])) * (settings.wallThicknessM / resin + windingM / (6 * winding));
    const meanK = risesK.reduce((sum, riseK, i) => sum + riseK * woundM[i], 0) / heightsM[k];
    return { meanK: meanK + withinK, hotSpotK: Math.max(...risesK) + withinK };
  });
}
