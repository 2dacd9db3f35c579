// The figures of one coil, alone or as a phase of a set.
import { asBuiltOf, scatterOf } from './as-built';
import type { Cooling } from './cooling';
import { describeEncapsulations, stressVoltageV, type SolvedCoil } from './encapsulations';
import type { Figures } from './limited-figures';
import { sum } from './sum';
import type { Construction, Losses, Requirements, SpectrumLine } from './types';
import { worksOf } from './works';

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

/** Null if the items have no such figure. */
function highest<Item>(items: Item[], figureOf: (item: Item) => number | null): number | null {
  const figures = items.map(figureOf).filter((figure) => figure !== null);
  return figures.length === 0 ? null : Math.max(...figures);
}

export function coilFigures(
  requirements: Requirements,
  cooling: Cooling,
  solved: SolvedCoil,
): Omit<Figures, 'modelVersion' | 'innerDiameterMm' | 'set' | 'phase'> {
  const { rating, construction, duty } = requirements;
  const { coil, loading, heating } = solved;
  const {
    spectrum,
    sharings: [{ reactanceOhm }],
  } = loading;
  const encapsulations = describeEncapsulations(requirements, cooling, solved);
  const layers = encapsulations.flatMap((encapsulation) => encapsulation.layers);
  const inductanceMh = (1e3 * reactanceOhm) / (2 * Math.PI * rating.frequencyHz);
  const losses = lossesOf(construction, spectrum);
  const faultVoltageV = duty.shortCircuit && (spectrum[0].voltageV * duty.shortCircuit.currentA) / rating.currentA;

  const figures = {
    lossModel: construction.lossModel,
    requirements,
    massKg: sum(layers, ({ massKg }) => massKg),
    lossW: totalOf(losses),
    losses,
    spectrum,
    inductanceMh,
    inductanceErrorPercent: 100 * (inductanceMh / rating.inductanceMh - 1),
    dcResistanceOhm: 1 / sum(coil.resistancesOhm, (resistanceOhm) => 1 / resistanceOhm),
    qualityFactor: (reactanceOhm * rating.currentA ** 2) / totalOf(lossesOf(construction, spectrum.slice(0, 1))),
    outerDiameterMm: coil.outerDiameterMm,
    heightMm: coil.heightMm,
    heightSpreadPercent: 100 * (coil.heightMm / Math.min(...encapsulations.map(({ heightMm }) => heightMm)) - 1),
    encapsulationCount: encapsulations.length,
    layerCount: layers.length,
    meanWireDiameterMm: sum(encapsulations, (each) => each.wireDiameterMm * each.layers.length) / layers.length,
    maxTemperatureRiseK: Math.max(...encapsulations.map(({ temperatureRiseK }) => temperatureRiseK)),
    maxHotSpotRiseK: highest(encapsulations, ({ hotSpotRiseK }) => hotSpotRiseK),
    thermalRunaway: heating.state.runaway,
    turnVoltageV: Math.max(...layers.map(({ turnVoltageV }) => turnVoltageV)),
    voltageGradientVPerM:
      (1e3 * stressVoltageV(requirements, loading)) / Math.min(...layers.map(({ heightMm }) => heightMm)),
    shortCircuitTemperatureC: highest(layers, ({ shortCircuitTemperatureC }) => shortCircuitTemperatureC),
    hoopStressMpa: highest(encapsulations, ({ hoopStressMpa }) => hoopStressMpa && Math.abs(hoopStressMpa)),
    axialCompressionKn: highest(encapsulations, ({ axialCompressionKn }) => axialCompressionKn),
    faultTurnVoltageV: highest(layers, ({ turns }) => faultVoltageV && faultVoltageV / turns),
    ...worksOf(requirements, encapsulations),
    encapsulations,
  };
  // A winding that runs away has no steady state to scatter about.
  const scatter = figures.thermalRunaway ? null : scatterOf(requirements, cooling);
  return { ...figures, asBuilt: scatter && asBuiltOf(scatter, coil, loading, heating, figures) };
}
