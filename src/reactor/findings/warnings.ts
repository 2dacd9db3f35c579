// What a reader must know before trusting a coil's sheet or winding from it, though it breaks no limit.
import { isWithin } from '../checks';
import { Conductor, MAX_RADIUS_IN_SKIN_DEPTHS, METALS, type Metal } from '../conductor';
import { CHECKED_RANGES } from '../cooling';
import type { Figures } from '../limited-figures';
import type { ConductorMaterial, Construction, Encapsulation, Layer } from '../types';
import type { CheckedQuantity, Warning } from './warning-words';

/** Diameters are printed rounded. */
const BORE_TOLERANCE_MM = 1;
/** Height over outer diameter. No limit of the model rules out a mast, so a tight diameter leads to one. */
const MAX_SLENDERNESS = 5;
/** Conductor alloys and hard-drawn wire lie within these ratios of the plain metal's figures. */
const USUAL_RATIOS = { resistivityOhmMm2PerM: { min: 0.9, max: 1.25 }, densityKgPerM3: { min: 0.95, max: 1.05 } };

type Candidate = Warning | false;

function constantsWarning(construction: Construction): Candidate {
  const { conductor, resistivityOhmMm2PerM: resistivity, densityKgPerM3: density } = construction;
  const keys = Object.keys(USUAL_RATIOS) as (keyof typeof USUAL_RATIOS)[];
  const fits = (metal: Metal): boolean[] =>
    keys.map((key) => isWithin(construction[key] / metal[key], USUAL_RATIOS[key]));
  if (fits(METALS[conductor]).every(Boolean)) return false;
  const other = (Object.keys(METALS) as ConductorMaterial[]).find(
    (name) => name !== conductor && fits(METALS[name]).some(Boolean),
  );
  const values = { conductor, resistivity, density };
  return other
    ? { code: 'CONSTANTS_OF_OTHER_METAL', values: { ...values, other } }
    : { code: 'CONSTANTS_UNUSUAL', values };
}

function coolingWarnings(sheet: Figures): Candidate[] {
  const { encapsulations, requirements } = sheet;
  const { construction, duty, limits } = requirements;
  if (construction.thermalModel === 'PAPER') {
    return [
      !isWithin(sheet.heightMm / 1e3, CHECKED_RANGES.PAPER.heightM) && {
        code: 'THERMAL_FACTOR_EXTRAPOLATED',
        values: {},
      },
      duty.altitudeM !== 0 && { code: 'ALTITUDE_IGNORED', values: { altitudeM: duty.altitudeM } },
      limits.maxHotSpotRiseK !== null && { code: 'LIMIT_NEEDS_PHYSICAL', values: { limit: 'maxHotSpotRiseK' } },
    ];
  }
  if (sheet.thermalRunaway) return [{ code: 'THERMAL_RUNAWAY', values: {} }];
  const found: Record<CheckedQuantity, number[]> = {
    heightM: [sheet.heightMm / 1e3],
    ductWidthM: encapsulations
      .slice(1)
      .map((each, k) => (each.innerDiameterMm - encapsulations[k].outerDiameterMm) / 2e3),
    heightRatio: [1 + sheet.heightSpreadPercent / 100],
    count: [encapsulations.length],
    stickCoverage: [construction.ductStickCoveragePercent / 100],
    ambientC: [duty.ambientTemperatureC],
    altitudeM: [duty.altitudeM],
    riseK: [sheet.maxTemperatureRiseK / construction.coolingFactor],
  };
  return (Object.keys(found) as CheckedQuantity[]).map((quantity) => {
    const { min, max } = CHECKED_RANGES.PHYSICAL[quantity];
    // A duct of exactly the least width comes out of two diameters with a rounding error.
    const value = found[quantity].find((each) => !isWithin(Number(each.toPrecision(9)), { min, max }));
    return value !== undefined && { code: 'COOLING_UNCHECKED', values: { quantity, value, min, max } };
  });
}

function modelWarnings(sheet: Figures): Candidate[] {
  const { construction, limits, duty } = sheet.requirements;
  const conductor = new Conductor(construction);
  const { meltingPointC } = conductor.metal;
  const frequencyHz = Math.max(
    ...sheet.spectrum.filter(({ currentA }) => currentA > 0).map((line) => line.frequencyHz),
  );
  const wireMm = Math.max(...sheet.encapsulations.map(({ wireDiameterMm }) => wireDiameterMm));
  const skin = { wireMm, share: MAX_RADIUS_IN_SKIN_DEPTHS, depthMm: conductor.skinDepthMm(frequencyHz), frequencyHz };
  const ratio = sheet.heightMm / sheet.outerDiameterMm;
  return [
    constantsWarning(construction),
    ratio > MAX_SLENDERNESS && { code: 'SLENDER', values: { ratio } },
    wireMm / 2 > skin.share * skin.depthMm && {
      code: sheet.lossModel === 'DETAILED' ? 'EDDY_LOSS_OVERSTATED' : 'EDDY_LOSS_HIDDEN',
      values: skin,
    },
    (sheet.shortCircuitTemperatureC ?? 0) > meltingPointC && { code: 'WIRE_MELTS', values: { meltingPointC } },
    limits.maxHoopStressMpa !== null &&
      !duty.shortCircuit && { code: 'LIMIT_NEEDS_FAULT', values: { limit: 'maxHoopStressMpa' } },
  ];
}

function placesOf(flags: boolean[]): number[] {
  return flags.flatMap((flag, index) => (flag ? [index + 1] : []));
}

function constructionWarnings({ encapsulations, innerDiameterMm, requirements }: Figures): Candidate[] {
  const { spiderArms, wireDiametersMm, mandrelDiametersMm, ...construction } = requirements.construction;
  const { minLayersPerEncapsulation: min, maxLayersPerEncapsulation: max } = construction;
  const layersWhere = (test: (layer: Layer, owner: Encapsulation, index: number) => boolean): number[] =>
    placesOf(encapsulations.flatMap((owner) => owner.layers.map((layer, index) => test(layer, owner, index))));

  const offArm = layersWhere(({ extraArms }) => extraArms !== null && !Number.isInteger(extraArms));
  const squeezed = layersWhere(({ turns, heightMm }, owner) => heightMm < turns * owner.strands * owner.wireDiameterMm);
  const crowded = layersWhere(
    ({ meanDiameterMm }, { layers, wireDiameterMm }, index) =>
      index > 0 && meanDiameterMm - layers[index - 1].meanDiameterMm < 1.73 * wireDiameterMm,
  );
  const unstocked = placesOf(encapsulations.map(({ wireDiameterMm }) => !wireDiametersMm.includes(wireDiameterMm)));
  const miscounted = placesOf(encapsulations.map(({ layers }) => !isWithin(layers.length, { min, max })));
  const differs = (diameterMm: number): boolean => Math.abs(diameterMm - innerDiameterMm) > BORE_TOLERANCE_MM;
  const leftMm = encapsulations[0].innerDiameterMm;
  return [
    squeezed.length > 0 && { code: 'TURNS_DO_NOT_FIT', values: { layers: squeezed } },
    crowded.length > 0 && { code: 'LAYERS_OVERLAP', values: { layers: crowded } },
    differs(leftMm) && { code: 'BORE_DIFFERS', values: { givenMm: innerDiameterMm, leftMm } },
    !!mandrelDiametersMm?.every(differs) && { code: 'NO_SUCH_MANDREL', values: { diameterMm: innerDiameterMm } },
    offArm.length > 0 && { code: 'TURNS_OFF_ARM', values: { layers: offArm, arms: spiderArms ?? 0 } },
    unstocked.length > 0 && { code: 'WIRE_NOT_STOCKED', values: { encapsulations: unstocked } },
    miscounted.length > 0 && { code: 'LAYER_COUNT', values: { encapsulations: miscounted, min, max } },
  ];
}

export function warningsFor(sheet: Figures): Warning[] {
  const candidates = [...coolingWarnings(sheet), ...modelWarnings(sheet), ...constructionWarnings(sheet)];
  return candidates.filter((candidate) => candidate !== false);
}
