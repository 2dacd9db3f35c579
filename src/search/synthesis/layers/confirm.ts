// Replaces the estimates of a measured coil's rises and stress by what its sheet will say.
import { scatterOf } from '../../../reactor/as-built';
import { hoopStressMpa } from '../../../reactor/forces';
import { MU_0 } from '../../../reactor/inductance';
import { threadKernel } from '../../../reactor/kernel';
import { createAsBuilt, type AsBuilt, type Scatter } from '../../../reactor/scatter';
import type { Coil } from '../coil';
import { Currents, estimateLoads, type Corrected, type Performance } from '../performance';
import type { Problem } from '../problem';
import { sendLayersToKernel, solveCurrents } from './circuit';
import { resistiveLossW } from './measure';

/** The sheet solves currents and temperatures to the end, and this only once. The rises differ by less than this. */
const HOT_TOLERANCE = 1e-3;

export class Confirmation {
  /** Whether any figure is an estimate until `confirm`, apart from the eddy loss. */
  readonly isNeeded: boolean;
  private readonly limitsStress: boolean;
  private readonly scatter: Scatter | null;
  private readonly asBuilt: AsBuilt;
  private readonly hot: Currents;
  private readonly hotOhm: Float64Array;
  private readonly ends: Int32Array;
  private readonly stressPa: Float64Array;

  constructor(private readonly problem: Problem) {
    const { requirements, cooling, bounds, maxLayers } = problem;
    this.limitsStress = requirements.limits.maxHoopStressMpa !== null && requirements.duty.shortCircuit !== null;
    this.scatter = scatterOf(requirements, cooling);
    this.isNeeded = problem.physical || this.limitsStress || this.scatter !== null;
    this.asBuilt = createAsBuilt(bounds.encapsulationCount.max);
    this.hot = new Currents(problem);
    this.hotOhm = new Float64Array(maxLayers);
    this.ends = new Int32Array(bounds.encapsulationCount.max);
    this.stressPa = new Float64Array(bounds.encapsulationCount.max);
  }

  /** @param tolerance The share by which the losses may be too low. */
  confirm(coil: Coil, performance: Performance, tolerance = 0): void {
    const { physical } = this.problem;
    const { thermal, corrections } = performance;
    const correct = (name: Corrected, exact: Float64Array, safety: number): void => {
      for (let k = 0; k < coil.count; k++) {
        if (performance[name][k] > 0) corrections[name][k] *= (safety * exact[k]) / performance[name][k];
        performance[name][k] = safety * exact[k];
      }
    };
    estimateLoads(coil, performance);
    if (physical) this.solveHot(coil, performance);
    const built = this.scatter ? this.findAsBuilt(coil, performance, this.scatter) : thermal;
    const safety = 1 + tolerance + (physical ? HOT_TOLERANCE : 0);
    correct('meanRiseK', built.meanK, safety);
    correct('hotSpotRiseK', built.hotSpotK, safety);
    correct('faultStartK', thermal.hotSpotK, safety);
    if (this.limitsStress) correct('hoopStressPa', this.findStress(coil, performance.currents), 1 + tolerance);
  }

  /** The currents at the estimated temperatures, and then the temperatures of those currents. */
  private solveHot(coil: Coil, { thermal, neighborLinkagesH }: Performance): void {
    const { cooling, requirements } = this.problem;
    for (let k = 0; k < coil.count; k++) {
      const { first, layers } = coil.encapsulations[k];
      const ratio = cooling.resistivityRatio(thermal.meanK[k]);
      for (let i = first; i < first + layers; i++) this.hotOhm[i] = ratio * coil.resistancesOhm[i];
    }
    solveCurrents(coil, this.hotOhm, neighborLinkagesH, this.hot);
    const overload2 = requirements.duty.overloadFactor ** 2;
    for (let k = 0; k < coil.count; k++) thermal.resistiveW[k] = overload2 * resistiveLossW(coil, this.hot, k);
    cooling.solve(thermal, thermal, thermal);
  }

  private findAsBuilt(coil: Coil, { thermal, currents }: Performance, scatter: Scatter): AsBuilt {
    const { encapsulations, count, radiiM, heightsM, turns } = coil;
    const { physical } = this.problem;
    for (let k = 0; k < count; k++) this.ends[k] = encapsulations[k].first + encapsulations[k].layers;
    const resistancesOhm = physical ? this.hotOhm : coil.resistancesOhm;
    const currentsA = (physical ? this.hot : currents).phasorsA;
    scatter.asBuilt({ radiiM, heightsM, turns, resistancesOhm, currentsA, ends: this.ends }, thermal, this.asBuilt);
    return this.asBuilt;
  }

  /** A layer's outward force is Iᵢ·Σ Iⱼ·∂Mᵢⱼ/∂rᵢ, of the parts of the currents in phase with the whole. */
  private findStress(coil: Coil, currents: Currents): Float64Array {
    const { encapsulations, count, layerCount: n, turns, heightsM } = coil;
    const kernel = threadKernel();
    const { radial, scratch: ampereTurnsPerM } = kernel;
    const shares = currents.shares(n, 0);
    sendLayersToKernel(coil);
    kernel.coupleWithSlopes(n);
    for (let i = 0; i < n; i++) ampereTurnsPerM[i] = (shares[2 * i] * this.problem.currentA * turns[i]) / heightsM[i];
    for (let k = 0; k < count; k++) {
      const { first, layers, areaM2 } = encapsulations[k];
      let forceN = 0;
      let allTurns = 0;
      for (let i = first; i < first + layers; i++) {
        for (let j = 0; j < n; j++) forceN += MU_0 * ampereTurnsPerM[i] * ampereTurnsPerM[j] * radial[i * n + j];
        allTurns += turns[i];
      }
      const sectionM2 = (allTurns * areaM2) / layers;
      this.stressPa[k] = 1e6 * hoopStressMpa(this.problem.faultLimit.forceRatio * Math.abs(forceN), sectionM2);
    }
    return this.stressPa;
  }
}
