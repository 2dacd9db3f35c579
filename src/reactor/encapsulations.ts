// The rows of a calculation sheet: each encapsulation's heating, and each layer's figures.
import { Conductor } from './conductor';
import type { PlacedEncapsulation, PlacedLayer } from './layout';
import type { LayerLoad, Loading } from './loading';
import { sum } from './sum';
import { ductCooling, lumpedLoss, temperatureRise } from './thermal';
import type { Construction, Encapsulation, Layer, Requirements } from './types';

/** A spreadsheet shows a third of a turn as 0.333, which still ends on an arm. */
const ARM_TOLERANCE_TURNS = 5e-4;

function splitTurns(turns: number, spiderArms: number | null): Pick<Layer, 'wholeTurns' | 'extraArms'> {
  if (spiderArms === null) return { wholeTurns: Math.floor(turns), extraArms: null };
  const nearest = Math.round(turns * spiderArms);
  const arms = Math.abs(nearest / spiderArms - turns) <= ARM_TOLERANCE_TURNS ? nearest : turns * spiderArms;
  return { wholeTurns: Math.floor(arms / spiderArms), extraArms: arms % spiderArms };
}

function ownLoss({ lossModel, lossFactor }: Construction, loads: LayerLoad[]): number {
  const loss = sum(loads, ({ resistiveLossW, eddyLossW }) => resistiveLossW + (eddyLossW ?? 0));
  return lossModel === 'DETAILED' ? loss : lossFactor * loss;
}

function paperLoss(construction: Construction, placed: PlacedEncapsulation, loads: LayerLoad[]): number {
  const currentA = sum(loads, ({ rmsCurrentA }) => rmsCurrentA);
  const areaM2 = sum(placed.layers, (layer) => layer.areaM2);
  const meanTurns = sum(placed.layers, ({ turns }) => turns) / placed.layers.length;
  const meanDiameterM = (placed.innerDiameterMm + placed.outerDiameterMm) / 2e3;
  return (
    construction.lossFactor *
    lumpedLoss(new Conductor(construction).resistivityOhmM, currentA, areaM2, meanTurns, meanDiameterM)
  );
}

/** Each duct is as wide as the diameters make it, which for given diameters may differ from the construction. */
function cooledDiameterM(placed: readonly PlacedEncapsulation[], index: number): number {
  const { innerDiameterMm, outerDiameterMm, heightMm } = placed[index];
  const cooling = (betweenMm: number): number => ductCooling(betweenMm / 2e3, heightMm / 1e3);
  const inner = index === 0 ? 1 : cooling(innerDiameterMm - placed[index - 1].outerDiameterMm);
  const outer = index === placed.length - 1 ? 1 : cooling(placed[index + 1].innerDiameterMm - outerDiameterMm);
  return (inner * innerDiameterMm + outer * outerDiameterMm) / 1e3;
}

function describeLayer(
  { rating, construction, duty }: Requirements,
  { turns, meanDiameterMm, heightMm, strands, areaM2, lengthM }: PlacedLayer,
  load: LayerLoad,
  { riseK, voltageV }: { riseK: number; voltageV: number },
): Layer {
  const totalCurrentA = duty.overloadFactor * load.rmsCurrentA;
  const fault = duty.shortCircuit;
  const densityPerAmpere = load.ratedCurrentA / rating.currentA / areaM2;
  const steadyC = duty.ambientTemperatureC + riseK;
  return {
    turns,
    ...splitTurns(turns, construction.spiderArms),
    meanDiameterMm,
    heightMm,
    currentA: load.ratedCurrentA,
    totalCurrentA,
    currentDensityAPerMm2: totalCurrentA / areaM2 / 1e6,
    resistiveVoltageV: load.resistanceOhm * load.ratedCurrentA,
    wireLengthM: strands * lengthM,
    massKg: construction.densityKgPerM3 * areaM2 * lengthM,
    resistiveLossW: load.resistiveLossW,
    eddyLossW: load.eddyLossW,
    turnVoltageV: voltageV / turns,
    shortCircuitTemperatureC:
      fault &&
      new Conductor(construction).faultTemperatureC(steadyC, fault.currentA * densityPerAmpere, fault.durationS),
  };
}

/** The voltage that the insulation must hold. The frequencies' voltages are added outright, as their peaks may meet. */
export function stressVoltageV({ duty }: Requirements, { spectrum }: Loading): number {
  return duty.overloadFactor * sum(spectrum, ({ voltageV }) => voltageV);
}

export function describeEncapsulations(
  requirements: Requirements,
  placed: readonly PlacedEncapsulation[],
  loading: Loading,
): Encapsulation[] {
  const { construction, duty } = requirements;
  const voltageV = stressVoltageV(requirements, loading);
  let end = 0;
  return placed.map(({ layers, ...shape }, index) => {
    const loads = loading.layers.slice(end, (end += layers.length));
    const lossW = ownLoss(construction, loads);
    const ratedHeatW = construction.lossModel === 'DETAILED' ? lossW : paperLoss(construction, placed[index], loads);
    const heatW = duty.overloadFactor ** 2 * ratedHeatW;
    const riseK = temperatureRise(
      construction.thermalFactor,
      heatW,
      shape.heightMm / 1e3,
      cooledDiameterM(placed, index),
    );
    return {
      ...shape,
      lossW,
      heatW,
      temperatureRiseK: riseK,
      hotSpotRiseK: null,
      riseProfileK: null,
      hoopStressMpa: null,
      axialCompressionKn: null,
      layers: layers.map((layer, position) => describeLayer(requirements, layer, loads[position], { riseK, voltageV })),
    };
  });
}
