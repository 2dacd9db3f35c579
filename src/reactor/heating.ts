// Solves currents and temperatures together: a hotter encapsulation has more resistance, and so another share.
import { squaredCurrent, type Sharing } from './circuit';
import { Conductor } from './conductor';
import { createCooling, createThermalState, lumpedLoss, type Cooling, type ThermalState } from './cooling';
import type { Loading } from './loading';
import { ofEncapsulation, shareSpectrum, type Coil, type Network } from './network';
import { sum } from './sum';
import type { Requirements } from './types';

/** Of a resistance, which is 0.1 K. The rises then move by a fraction of that. */
const TOLERANCE = 3e-4;
/** Where resistance alone shares the current, a very hot encapsulation overshoots. Later rounds go half the way. */
const UNDAMPED_ROUNDS = 4;
const MAX_ROUNDS = 30;

/** One coil in its steady state. */
export interface Heating {
  state: ThermalState;
  /** At each layer's own temperature, as are the `sharings`, which are without overload. */
  resistancesOhm: number[];
  sharings: Sharing[];
}

/** The thermal model that the requirements name. */
export function coolingOf({ construction, duty }: Requirements): Cooling {
  const { metal, statedC } = new Conductor(construction);
  return createCooling({
    kind: construction.thermalModel,
    factor: construction.thermalModel === 'PAPER' ? construction.thermalFactor : construction.coolingFactor,
    ductWidthM: construction.ductWidthMm / 1e3,
    ambientC: duty.ambientTemperatureC,
    altitudeM: duty.altitudeM,
    stickCoverage: construction.ductStickCoveragePercent / 100,
    wallThicknessM: construction.wallThicknessMm / 1e3,
    emissivity: construction.emissivity,
    windingConductivityWPerMK: construction.windingConductivityWPerMK,
    resinConductivityWPerMK: construction.resinConductivityWPerMK,
    resistivityOffsetK: metal.resistivityOffsetK,
    referenceC: statedC,
  });
}

/** The eddy heat follows the whole coil's field, which the shift of current between warm layers hardly changes. */
function stateOf({ duty }: Requirements, coil: Coil, loading: Loading): ThermalState {
  const state = createThermalState(coil.encapsulations.length);
  coil.encapsulations.forEach(({ innerDiameterMm, outerDiameterMm, heightMm }, k) => {
    state.innerRadiiM[k] = innerDiameterMm / 2e3;
    state.outerRadiiM[k] = outerDiameterMm / 2e3;
    state.heightsM[k] = heightMm / 1e3;
    state.eddyW[k] =
      duty.overloadFactor ** 2 * sum(ofEncapsulation(coil, loading.layers, k), (load) => load.eddyLossW ?? 0);
  });
  return state;
}

/** The resistive heat of these currents, at the stated temperature. */
function setResistiveHeat({ construction, duty }: Requirements, coil: Coil, { sharings, state }: Heating): void {
  const { resistivityOhmM } = new Conductor(construction);
  const allSquares = coil.layers.map((_, layer) => sum(sharings, (sharing) => squaredCurrent(sharing, layer)));
  coil.encapsulations.forEach(({ layers, innerDiameterMm, outerDiameterMm }, k) => {
    const squares = ofEncapsulation(coil, allSquares, k);
    const lossW =
      construction.lossModel === 'DETAILED'
        ? sum(ofEncapsulation(coil, coil.resistancesOhm, k), (resistanceOhm, i) => resistanceOhm * squares[i])
        : construction.lossFactor *
          lumpedLoss(
            resistivityOhmM,
            sum(squares, Math.sqrt),
            sum(layers, ({ areaM2 }) => areaM2),
            sum(layers, ({ turns }) => turns) / layers.length,
            (innerDiameterMm + outerDiameterMm) / 2e3,
          );
    state.resistiveW[k] = duty.overloadFactor ** 2 * lossW;
  });
}

/** Moves the resistances a `step` of the way to those at the solved rises. Gives the greatest share that was missing. */
function warm(cooling: Cooling, coil: Coil, { state, resistancesOhm }: Heating, step: number): [number[], number] {
  const ratios = coil.encapsulations.flatMap(({ layers }, k) =>
    layers.map(() => cooling.resistivityRatio(state.meanK[k])),
  );
  const missing = resistancesOhm.map((resistanceOhm, i) => (coil.resistancesOhm[i] * ratios[i]) / resistanceOhm - 1);
  return [resistancesOhm.map((each, i) => each * (1 + step * missing[i])), Math.max(...missing.map(Math.abs))];
}

export function heatCoils(network: Network, loadings: Loading[], cooling: Cooling): Heating[] {
  const { requirements, coils } = network;
  let heatings = coils.map((coil, phase) => ({
    state: stateOf(requirements, coil, loadings[phase]),
    resistancesOhm: coil.resistancesOhm,
    sharings: loadings[phase].sharings,
  }));
  for (let round = 0; ; round++) {
    const warmed = heatings.map((heating, phase) => {
      setResistiveHeat(requirements, coils[phase], heating);
      // The first round only has to come near.
      cooling[round === 0 ? 'estimate' : 'solve'](heating.state, heating.state, heating.state);
      return warm(cooling, coils[phase], heating, round < UNDAMPED_ROUNDS ? 1 : 0.5);
    });
    const isSettled = warmed.every(([, missing]) => missing < TOLERANCE);
    if ((isSettled && round > 0) || round === MAX_ROUNDS) return heatings;
    if (isSettled) continue;
    const spectra = shareSpectrum(
      network,
      warmed.map(([resistancesOhm]) => resistancesOhm),
    );
    heatings = heatings.map(({ state }, phase) => ({
      state,
      resistancesOhm: warmed[phase][0],
      sharings: spectra[phase],
    }));
  }
}
