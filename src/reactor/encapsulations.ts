// The rows of a calculation sheet: each encapsulation's figures, and each layer's.
import { Conductor } from './conductor';
import type { Cooling, TemperatureProfile } from './cooling';
import { faultForces } from './forces';
import type { Heating } from './heating';
import type { PlacedLayer } from './layout';
import type { LayerLoad, Loading } from './loading';
import { ofEncapsulation, type Coil } from './network';
import { sum } from './sum';
import type { Construction, Encapsulation, Layer, Requirements } from './types';

/** A spreadsheet shows a third of a turn as 0.333, which still ends on an arm. */
const ARM_TOLERANCE_TURNS = 5e-4;
/** Enough to draw, and few enough to store with every design. */
const PROFILE_POINTS = 9;

/** One coil with all that was solved for it. */
export interface SolvedCoil {
  coil: Coil;
  loading: Loading;
  heating: Heating;
}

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

function sampleProfile({ levelsM, risesK }: TemperatureProfile, k: number, heightMm: number): number[] {
  return Array.from({ length: PROFILE_POINTS }, (_, point) => {
    const levelM = ((point / (PROFILE_POINTS - 1) - 0.5) * heightMm) / 1e3;
    const above = levelsM.findIndex((level) => level >= levelM);
    if (above <= 0) return risesK[k][above === 0 ? 0 : levelsM.length - 1];
    const share = (levelM - levelsM[above - 1]) / (levelsM[above] - levelsM[above - 1]);
    return risesK[k][above - 1] + share * (risesK[k][above] - risesK[k][above - 1]);
  });
}

function describeLayer(
  { rating, construction, duty }: Requirements,
  { turns, meanDiameterMm, heightMm, strands, areaM2, lengthM }: PlacedLayer,
  load: LayerLoad,
  { conductor, hottestC, voltageV }: { conductor: Conductor; hottestC: number; voltageV: number },
): Layer {
  const totalCurrentA = duty.overloadFactor * load.rmsCurrentA;
  const fault = duty.shortCircuit;
  const densityPerAmpere = load.ratedCurrentA / rating.currentA / areaM2;
  const { wholeTurns, extraArms } = splitTurns(turns, construction.spiderArms);
  return {
    turns,
    wholeTurns,
    extraArms,
    meanDiameterMm,
    heightMm,
    currentA: load.ratedCurrentA,
    totalCurrentA,
    currentDensityAPerMm2: totalCurrentA / areaM2 / 1e6,
    resistiveVoltageV: load.resistanceOhm * load.ratedCurrentA,
    wireLengthM: strands * lengthM,
    massKg: conductor.massKg(lengthM, areaM2),
    resistiveLossW: load.resistiveLossW,
    eddyLossW: load.eddyLossW,
    turnVoltageV: voltageV / turns,
    shortCircuitTemperatureC:
      fault && conductor.faultTemperatureC(hottestC, fault.currentA * densityPerAmpere, fault.durationS),
  };
}

/** The voltage that the insulation must hold. The frequencies' voltages are added outright, as their peaks may meet. */
export function stressVoltageV({ duty }: Requirements, { spectrum }: Loading): number {
  return duty.overloadFactor * sum(spectrum, ({ voltageV }) => voltageV);
}

export function describeEncapsulations(
  requirements: Requirements,
  cooling: Cooling,
  { coil, loading, heating: { state } }: SolvedCoil,
): Encapsulation[] {
  const { construction, duty } = requirements;
  const [conductor, voltageV] = [new Conductor(construction), stressVoltageV(requirements, loading)];
  const profile = state.runaway ? null : cooling.profile(state, state);
  const forces = duty.shortCircuit && faultForces(coil, loading.sharings[0], duty.shortCircuit);
  return coil.encapsulations.map(({ layers, ...shape }, k) => {
    const loads = ofEncapsulation(coil, loading.layers, k);
    const shared = { conductor, voltageV, hottestC: duty.ambientTemperatureC + state.hotSpotK[k] };
    return {
      ...shape,
      lossW: ownLoss(construction, loads),
      heatW: state.heatW[k],
      temperatureRiseK: state.meanK[k],
      hotSpotRiseK: construction.thermalModel === 'PAPER' ? null : state.hotSpotK[k],
      riseProfileK: profile && sampleProfile(profile, k, shape.heightMm),
      hoopStressMpa: forces && forces[k].hoopStressMpa,
      axialCompressionKn: forces && forces[k].axialCompressionKn,
      layers: layers.map((layer, position) => describeLayer(requirements, layer, loads[position], shared)),
    };
  });
}
