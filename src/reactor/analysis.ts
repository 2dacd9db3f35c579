import { describeEncapsulations, stressVoltageV } from './encapsulations';
import { layOut } from './layout';
import { loadLayers } from './loading';
import type { Figures } from './limited-figures';
import { violationsOf } from './margins';
import { methodsFor } from './findings/methods';
import { sum } from './sum';
import type { CalculationSheet, Construction, Losses, Requirements, SpectrumLine, Winding } from './types';
import { warningsFor } from './findings/warnings';
import { worksOf } from './works';

/** Raise it whenever the same input would give other figures. */
export const MODEL_VERSION = '1';

function lossesOf(construction: Construction, spectrum: readonly SpectrumLine[]): Losses {
  const resistiveW = sum(spectrum, ({ resistiveLossW }) => resistiveLossW);
  if (construction.lossModel === 'LOSS_FACTOR') {
    return { resistiveW, allowanceW: (construction.lossFactor - 1) * resistiveW, eddyW: null, strayW: null };
  }
  const eddyW = sum(spectrum, ({ eddyLossW }) => eddyLossW ?? 0);
  return { resistiveW, allowanceW: null, eddyW, strayW: (construction.strayLossPercent / 100) * (resistiveW + eddyW) };
}

function totalOf({ resistiveW, allowanceW, eddyW, strayW }: Losses): number {
  return resistiveW + (allowanceW ?? 0) + (eddyW ?? 0) + (strayW ?? 0);
}

/** The calculation sheet of a winding as built. Every stored figure comes from this model. */
export function analyzeWinding(requirements: Requirements, winding: Winding): CalculationSheet {
  const { rating, construction, duty } = requirements;
  const placed = layOut(construction, winding);
  const loading = loadLayers(
    requirements,
    placed.flatMap(({ layers }) => layers),
  );
  const encapsulations = describeEncapsulations(requirements, placed, loading);
  const layers = encapsulations.flatMap((encapsulation) => encapsulation.layers);
  const heightsMm = encapsulations.map(({ heightMm }) => heightMm);
  const inductanceMh = (1e3 * loading.reactanceOhm) / (2 * Math.PI * rating.frequencyHz);
  const losses = lossesOf(construction, loading.spectrum);
  const ratedLossW = totalOf(lossesOf(construction, loading.spectrum.slice(0, 1)));

  const figures: Figures = {
    modelVersion: MODEL_VERSION,
    lossModel: construction.lossModel,
    requirements,
    massKg: sum(layers, ({ massKg }) => massKg),
    lossW: totalOf(losses),
    losses,
    spectrum: loading.spectrum,
    inductanceMh,
    inductanceErrorPercent: 100 * (inductanceMh / rating.inductanceMh - 1),
    dcResistanceOhm: 1 / sum(loading.layers, ({ resistanceOhm }) => 1 / resistanceOhm),
    qualityFactor: (loading.reactanceOhm * rating.currentA ** 2) / ratedLossW,
    innerDiameterMm: winding.innerDiameterMm,
    outerDiameterMm: placed[placed.length - 1].outerDiameterMm,
    heightMm: Math.max(...heightsMm),
    heightSpreadPercent: 100 * (Math.max(...heightsMm) / Math.min(...heightsMm) - 1),
    encapsulationCount: encapsulations.length,
    layerCount: layers.length,
    meanWireDiameterMm: sum(placed, (each) => each.wireDiameterMm * each.layers.length) / layers.length,
    maxTemperatureRiseK: Math.max(...encapsulations.map(({ temperatureRiseK }) => temperatureRiseK)),
    turnVoltageV: Math.max(...layers.map(({ turnVoltageV }) => turnVoltageV)),
    voltageGradientVPerM:
      (1e3 * stressVoltageV(requirements, loading)) / Math.min(...layers.map(({ heightMm }) => heightMm)),
    shortCircuitTemperatureC:
      duty.shortCircuit &&
      Math.max(...layers.flatMap(({ shortCircuitTemperatureC }) => shortCircuitTemperatureC ?? [])),
    maxHotSpotRiseK: null,
    thermalRunaway: false,
    hoopStressMpa: null,
    axialCompressionKn: null,
    faultTurnVoltageV: null,
    asBuilt: null,
    set: null,
    phase: null,
    ...worksOf(requirements, encapsulations),
    encapsulations,
  };
  return {
    ...figures,
    violations: violationsOf(figures),
    warnings: warningsFor(figures),
    methods: methodsFor(requirements),
  };
}

/** The winding that gives this sheet again, diameters and heights included. */
export function windingOf({ innerDiameterMm, encapsulations }: CalculationSheet): Winding {
  return {
    innerDiameterMm,
    encapsulations: encapsulations.map(({ wireDiameterMm, strands, layers }) => ({
      wireDiameterMm,
      strands,
      layers: layers.map(({ turns, meanDiameterMm, heightMm }) => ({ turns, meanDiameterMm, heightMm })),
    })),
  };
}
