// The figures of one phase as the analysis solves it, each with its slopes for the local model.
import { operatingLayers, scatterOf } from '../as-built';
import { Conductor } from '../conductor';
import { ThermalResponse, type Cooling } from '../cooling';
import type { Heating } from '../heating';
import type { Loading } from '../loading';
import type { Coil } from '../network';
import { createAsBuilt } from '../scatter';
import { sum } from '../sum';
import type { Requirements } from '../types';
import type { Figure, Term } from './local-model';

export interface Phase {
  requirements: Requirements;
  cooling: Cooling;
  coil: Coil;
  loading: Loading;
  heating: Heating;
  firstFree: number;
  /** Where the local model's state has this phase's squared currents, and where the turns. */
  squaresAt: number;
  turnsAt: number;
}

/** Of the greatest weight. An encapsulation's heat reaches only its neighbors, and the rest would only cost time. */
const NEGLIGIBLE = 1e-3;

function trimmed(start: number, weights: Float64Array): Term {
  const least = NEGLIGIBLE * Math.max(...weights.map(Math.abs));
  const matters = (weight: number): boolean => Math.abs(weight) >= least;
  const first = Math.max(0, weights.findIndex(matters));
  return {
    start: start + first,
    weights: weights.subarray(first, least > 0 ? weights.findLastIndex(matters) + 1 : first),
  };
}

function termsOf(phase: Phase, bySquare: (layer: number) => number, byTurn: (layer: number) => number): Term[] {
  const { layers } = phase.coil;
  return [
    trimmed(
      phase.squaresAt,
      Float64Array.from(layers, (_, i) => bySquare(i)),
    ),
    trimmed(phase.turnsAt, Float64Array.from(layers, (_, i) => byTurn(i)).subarray(phase.firstFree)),
  ];
}

/** The winding's own. The eddy loss is taken to follow the length of the wire alone. */
export function lossOf(phase: Phase): Figure {
  const { coil, loading } = phase;
  const lossesW = loading.layers.map(({ resistiveLossW, eddyLossW }) => resistiveLossW + (eddyLossW ?? 0));
  const terms = termsOf(
    phase,
    (i) => coil.resistancesOhm[i],
    (i) => lossesW[i] / coil.layers[i].turns,
  );
  return { value: sum(lossesW, (each) => each), terms };
}

/** Of each encapsulation, and as built where there is scatter. */
export function risesOf(phase: Phase): { meanK: Figure; hotSpotK: Figure }[] {
  const { requirements, cooling, coil, heating, loading } = phase;
  const { state } = heating;
  const scatter = state.runaway ? null : scatterOf(requirements, cooling);
  const built = createAsBuilt(state.count);
  scatter?.asBuilt(operatingLayers(coil, heating), state, built);
  const response = new ThermalResponse();
  cooling.linearize(state, state, state, response);

  const responses = coil.encapsulations.map(({ layers }, k) => {
    const loads = loading.layers.slice(coil.ends[k] - layers.length, coil.ends[k]);
    const [heatW, meanK, hotSpotK] = [0, 1, 2].map(() => new Float64Array(state.count));
    heatW[k] = 1;
    response.apply(heatW, meanK, hotSpotK);
    return {
      meanK,
      hotSpotK,
      // Overload, the loss factor and the warm metal all lie in this ratio.
      heatPerLoss:
        (state.resistiveW[k] * cooling.resistivityRatio(state.meanK[k])) / sum(loads, (load) => load.resistiveLossW),
      // A taller encapsulation has more wire, and more surface.
      heatPerGrowth: (state.heatW[k] - response.shedPerGrowth[k]) / layers.length,
    };
  });
  const ofLayer = coil.encapsulations.flatMap(({ layers }, k) => layers.map(() => responses[k]));
  const rise = (name: 'meanK' | 'hotSpotK', k: number): Figure => ({
    value: (scatter ? built : state)[name][k],
    terms: termsOf(
      phase,
      (i) => ofLayer[i][name][k] * ofLayer[i].heatPerLoss * coil.resistancesOhm[i],
      (i) => (ofLayer[i][name][k] * ofLayer[i].heatPerGrowth) / coil.layers[i].turns,
    ),
  });
  return responses.map((_, k) => ({ meanK: rise('meanK', k), hotSpotK: rise('hotSpotK', k) }));
}

/** Each layer's squared current without overload, and the band that the limits on density and on the fault leave it. */
export function squaresOf(phase: Phase): { figure: Figure; least: number; most: number }[] {
  const { requirements, coil, loading, heating } = phase;
  const { limits, duty, rating, construction } = requirements;
  const conductor = new Conductor(construction);
  const hotSpotsK = coil.encapsulations.flatMap(({ layers }, k) => layers.map(() => heating.state.hotSpotK[k]));
  return coil.layers.map(({ areaM2 }, i) => {
    const { rmsCurrentA, ratedCurrentA } = loading.layers[i];
    const [leastA, mostA] = [limits.minCurrentDensityAPerMm2, limits.maxCurrentDensityAPerMm2].map(
      (density) => (1e6 * density * areaM2) / duty.overloadFactor,
    );
    let faultA = Infinity;
    if (duty.shortCircuit) {
      const { currentA, durationS } = duty.shortCircuit;
      const density = conductor.highestFaultDensity(
        duty.ambientTemperatureC + hotSpotsK[i],
        limits.maxShortCircuitTemperatureC,
        durationS,
      );
      // Where no current at all would do, it is the rise that must fall.
      if (density > 0) faultA = (density * areaM2 * rating.currentA * rmsCurrentA) / (currentA * ratedCurrentA);
    }
    const figure = { value: rmsCurrentA ** 2, terms: [{ start: phase.squaresAt + i, weights: Float64Array.of(1) }] };
    return { figure, least: leastA ** 2, most: Math.min(mostA, faultA) ** 2 };
  });
}

/** In mm: that of each encapsulation's tallest layer. */
export function heightsOf({ coil, firstFree, turnsAt }: Phase): Figure[] {
  return coil.encapsulations.map(({ layers, heightMm }) => {
    const tallest = layers.find((layer) => layer.heightMm === heightMm) ?? layers[0];
    const free = coil.layers.indexOf(tallest) - firstFree;
    return {
      value: heightMm,
      terms: free < 0 ? [] : [{ start: turnsAt + free, weights: Float64Array.of(heightMm / tallest.turns) }],
    };
  });
}

/** The logarithm of the inductance over the rated one. */
export function inductanceOf({ requirements: { rating }, loading, turnsAt }: Phase, slopes: Float64Array): Figure {
  const ratedOhm = (2 * Math.PI * rating.frequencyHz * rating.inductanceMh) / 1e3;
  const value = Math.log(Math.max(Number.EPSILON, loading.sharings[0].reactanceOhm / ratedOhm));
  return { value, terms: [{ start: turnsAt, weights: slopes }] };
}
