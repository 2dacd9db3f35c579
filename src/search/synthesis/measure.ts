// The figures of the winding as built: those of `analyzeWinding` that a search needs, from the kernel.
import { MU_0 } from '../../reactor/inductance';
import { lumpedLoss } from '../../reactor/thermal';
import type { Harmonic } from '../../reactor/types';
import type { Coil } from './coil';
import { coupleLayers, fillImpedance } from './layers';

/** Adds one frequency's currents to the layers, and its voltage to the coil. Returns the reactance. */
function shareCurrent(coil: Coil, { frequencyHz, currentA }: Omit<Harmonic, 'order'>, line: number): number {
  const { kernel, layerCount: n, turns, phasorsA, rmsSquares, brief } = coil;
  const { vector, heights, sources } = kernel;
  fillImpedance(coil, frequencyHz);
  for (let i = 0; i < n; i++) {
    vector[2 * i] = 1;
    vector[2 * i + 1] = 0;
  }
  kernel.solveComplex(n);
  let conductance = 0;
  let susceptance = 0;
  for (let i = 0; i < n; i++) {
    conductance += vector[2 * i];
    susceptance += vector[2 * i + 1];
  }
  const admittance2 = conductance * conductance + susceptance * susceptance;
  const voltageV = currentA / Math.sqrt(admittance2);
  for (let i = 0; i < n; i++) {
    const square = voltageV * voltageV * (vector[2 * i] * vector[2 * i] + vector[2 * i + 1] * vector[2 * i + 1]);
    rmsSquares[i] = line === 0 ? square : rmsSquares[i] + square;
  }
  if (line === 0) for (let at = 0; at < 2 * n; at++) phasorsA[at] = voltageV * vector[at];
  if (brief.detailed) {
    // Each frequency's field is weighted so that the sum of their squares is the eddy loss of a 1 mm strand.
    const weight = MU_0 * voltageV * Math.sqrt(brief.conductor.eddyCoefficient(frequencyHz, 1));
    for (let i = 0; i < n; i++) {
      sources[2 * line * n + i] = (weight * vector[2 * i] * turns[i]) / heights[i];
      sources[(2 * line + 1) * n + i] = (weight * vector[2 * i + 1] * turns[i]) / heights[i];
    }
  }
  coil.stressVoltageV += brief.requirements.duty.overloadFactor * voltageV;
  return -susceptance / admittance2;
}

/** Solves the layers' currents and fills in the figures by which the coil is judged. The eddy loss is an estimate. */
export function measure(coil: Coil): void {
  const { rating, duty } = coil.brief.requirements;
  coupleLayers(coil);
  coil.stressVoltageV = 0;
  const reactanceOhm = shareCurrent(coil, rating, 0);
  coil.inductanceError = reactanceOhm / (2 * Math.PI * rating.frequencyHz * coil.brief.inductanceH) - 1;
  for (let line = 0; line < duty.harmonics.length; line++) shareCurrent(coil, duty.harmonics[line], line + 1);
  sumPacks(coil, false);
}

/** Replaces the estimate of the eddy loss in a measured coil. */
export function measureEddyLoss(coil: Coil): void {
  coil.kernel.squareFields(coil.layerCount, 2 * (coil.brief.requirements.duty.harmonics.length + 1));
  sumPacks(coil, true);
}

function sumPacks(coil: Coil, withFields: boolean): void {
  const { kernel, packs, count, turns, resistancesOhm, phasorsA, rmsSquares, brief } = coil;
  const { construction } = brief.requirements;
  for (let k = 0; k < count; k++) {
    const pack = packs[k];
    const turnAreaM2 = pack.areaM2 / pack.layers;
    let lengthM = 0,
      lossW = 0,
      eddyW = 0,
      currentA = 0,
      allTurns = 0;
    let least = Infinity,
      most = 0,
      mostRated = 0,
      fewestTurns = Infinity,
      mostTurns = 0;
    for (let i = pack.first; i < pack.first + pack.layers; i++) {
      const layerM = 2 * Math.PI * kernel.radii[i] * turns[i];
      lengthM += layerM;
      lossW += resistancesOhm[i] * rmsSquares[i];
      if (withFields) eddyW += kernel.scratch[i] * layerM;
      currentA += Math.sqrt(rmsSquares[i]);
      allTurns += turns[i];
      least = Math.min(least, rmsSquares[i]);
      most = Math.max(most, rmsSquares[i]);
      mostRated = Math.max(mostRated, phasorsA[2 * i] * phasorsA[2 * i] + phasorsA[2 * i + 1] * phasorsA[2 * i + 1]);
      fewestTurns = Math.min(fewestTurns, turns[i]);
      mostTurns = Math.max(mostTurns, turns[i]);
    }
    const wireMm2 = pack.wire.diameterMm * pack.wire.diameterMm;
    pack.massKg = construction.densityKgPerM3 * turnAreaM2 * lengthM;
    if (withFields) pack.eddyW = eddyW * wireMm2 * wireMm2 * pack.strands;
    pack.lossW = brief.lossFactor * lossW + pack.eddyW;
    pack.heatW = brief.detailed
      ? pack.lossW
      : brief.lossFactor *
        lumpedLoss(brief.resistivityOhmM, currentA, pack.areaM2, allTurns / pack.layers, 2 * pack.radiusM);
    pack.leastDensity = Math.sqrt(least) / turnAreaM2;
    pack.mostDensity = Math.sqrt(most) / turnAreaM2;
    pack.mostRatedDensity = Math.sqrt(mostRated) / turnAreaM2;
    pack.tallestM = mostTurns * pack.pitchM;
    pack.shortestM = fewestTurns * pack.pitchM;
  }
}
