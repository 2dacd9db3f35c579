// The quantities that the works price, for a coil under construction and for a rough design.
import type { WorksPrices } from '../../reactor/types';
import { newCosts, resinMassKg, ringAreaMm2, spiderMassKg, worksCost } from '../../reactor/works';
import type { Coil } from './coil';
import type { Problem, Wire } from './problem';

/** The parts of the cost, which a search does not read. */
const parts = newCosts();

export function coilCost(coil: Coil, prices: WorksPrices, conductorKg: number): number {
  const { encapsulations, count, innerDiameterMm, outerDiameterMm, problem } = coil;
  const { construction } = problem.requirements;
  let ringsMm2 = 0;
  let wireM3 = 0;
  let woundM = 0;
  for (let k = 0; k < count; k++) {
    const { radiusM, lengthM, strands, wire } = encapsulations[k];
    const halfM = coil.halfWidthM(k);
    ringsMm2 += ringAreaMm2(2e3 * (radiusM - halfM), 2e3 * (radiusM + halfM));
    wireM3 += (problem.conductor.section.insulatedAreaMm2(wire.diameterMm) * strands * lengthM) / 1e6;
    woundM += lengthM;
  }
  const ductsMm2 = ringAreaMm2(innerDiameterMm, outerDiameterMm) - ringsMm2;
  const resinKg = resinMassKg(construction, 1e3 * coil.tallestM(), ringsMm2, ductsMm2, wireM3);
  const spiderKg = spiderMassKg(construction, outerDiameterMm);
  const wireSizeCount = coil.wireSizeCount();
  return worksCost(prices, { conductorKg, resinKg, spiderKg, encapsulationCount: count, woundM, wireSizeCount }, parts);
}

interface RoughShape {
  count: number;
  innerDiameterMm: number;
  buildM: number;
  heightM: number;
  widthM: number;
  pitchM: number;
  wire: Wire;
}

/** The whole cost over the conductor's mass. */
export function roughCostPerKg({ requirements, conductor }: Problem, shape: RoughShape): number {
  const { construction, prices } = requirements;
  const { count, innerDiameterMm, buildM, heightM, widthM, pitchM, wire } = shape;
  if (!prices) return 1;
  const outerDiameterMm = innerDiameterMm + 2e3 * buildM;
  const girthM = Math.PI * (innerDiameterMm / 1e3 + buildM);
  const strandM = (count * widthM * girthM * heightM) / wire.areaM2;
  const conductorKg = conductor.massKg(strandM, wire.areaM2);
  const ductsMm2 = 1e3 * girthM * (count - 1) * construction.ductWidthMm;
  const ringsMm2 = ringAreaMm2(innerDiameterMm, outerDiameterMm) - ductsMm2;
  const wireM3 = (conductor.section.insulatedAreaMm2(wire.diameterMm) * strandM) / 1e6;
  const quantities = {
    conductorKg,
    resinKg: resinMassKg(construction, 1e3 * heightM, ringsMm2, ductsMm2, wireM3),
    spiderKg: spiderMassKg(construction, outerDiameterMm),
    encapsulationCount: count,
    woundM: strandM / Math.max(pitchM / wire.axialPitchM, 1),
    wireSizeCount: 1,
  };
  return worksCost(prices, quantities, parts) / conductorKg;
}
