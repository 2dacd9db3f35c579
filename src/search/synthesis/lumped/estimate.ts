import type { Coil } from '../coil';
import { estimateLoads, type Performance, resetCorrections } from '../performance';
import { eddyLossW, resistiveLossPerA2 } from './loads';

/** The performance of a balanced coil, as if every encapsulation carried its intended current. */
export function estimate(coil: Coil, performance: Performance): void {
  const { encapsulations, count, problem } = coil;
  const { resistiveW, eddyW, leastDensity, mostDensity, mostRatedDensity, thermal, currents } = performance;
  const { overloadFactor } = problem.requirements.duty;
  for (let k = 0; k < count; k++) {
    const encapsulation = encapsulations[k];
    const { currentA, areaM2 } = encapsulation;
    resistiveW[k] = resistiveLossPerA2(problem, encapsulation) * currentA * currentA;
    thermal.resistiveW[k] = overloadFactor * overloadFactor * resistiveW[k];
    eddyW[k] = eddyLossW(problem, encapsulation);
    mostRatedDensity[k] = currentA / areaM2;
    leastDensity[k] = mostDensity[k] = problem.rmsRatio * mostRatedDensity[k];
  }
  currents.inductanceError = 0;
  currents.stressVoltageV = problem.stressVoltageV;
  resetCorrections(problem, performance);
  estimateLoads(coil, performance);
}
