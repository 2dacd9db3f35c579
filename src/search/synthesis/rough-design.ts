// Scaling laws: rough reactors for any rating, from Wheeler's formula for a thick coil (Proc. IRE 16, 1928) and the
// temperature limit. They give a search its bounds and its first population, and judge nothing.
import { MU_0 } from '../../reactor/inductance';
import { clamp, type Problem, wireOf } from './problem';
import type { Range } from '../types';
import { roughCostPerKg } from './works';

/** L = WHEELER·r²N²/(6r + 9h + 10t), in H/m. */
const WHEELER = 31.5e-6;
/** The rms field in a winding about half as tall as wide, over that of a long solenoid with its ampere-turns. */
const FIELD_SHARE = 0.35;
/** The share of the loss that a good rounding adds, where one arm has a layer's whole resistive voltage: ¼ of 1/12. */
const ROUNDING_SHARE = 0.02;
/** A limit that is passed by 1 % counts as much as this many percent of wire: more than passing it can save. */
const PENALTY = 3;
/** A layer's width of metal over its wire's diameter: π/4, less the insulation and the pitch. */
const LAYER_FILL = 0.7;

export interface RoughDesign {
  count: number;
  density: number;
  innerDiameterMm: number;
  /** The width of metal, as a share of what the temperature limit allows. */
  widthShare: number;
  /** The height of a turn. */
  pitchM: number;
  wireDiameterMm: number;
  /** The sum of the logarithms by which it passes limits. */
  excess: number;
  /** Goes with the root of the product of both objectives, and grows where a limit is passed. */
  demerit: number;
}

/** The height at which these ampere-turns for each meter store the energy of the rating. */
export function wheelerHeightM(problem: Problem, radiusM: number, buildM: number, ampereTurnsPerM: number): number {
  const ratio = (problem.inductanceH * problem.currentA ** 2) / (WHEELER * (radiusM * ampereTurnsPerM) ** 2);
  return 4.5 * ratio + Math.sqrt((4.5 * ratio) ** 2 + ratio * (6 * radiusM + 10 * buildM));
}

/** The metal's section for each meter of height, where a turn has this area: with the most layers, or the fewest. */
export function metalWidthM(
  { requirements, bounds, conductor }: Problem,
  areaM2: number,
  extreme: keyof Range,
): number {
  const { minLayersPerEncapsulation: fewest, maxLayersPerEncapsulation: most } = requirements.construction;
  const { meanWireDiameterMm: wires, strands } = bounds;
  const { section } = conductor;
  const squaresMm2 = (1e6 * areaM2) / section.turnAreaMm2(1, extreme === 'max' ? strands.min : strands.max);
  const wireMm = clamp(Math.sqrt(squaresMm2 / (extreme === 'max' ? most : fewest)), wires.min, wires.max);
  const layers = clamp(squaresMm2 / (wireMm * wireMm), fewest, most);
  return (layers * section.turnAreaMm2(wireMm, 1)) / (1e3 * section.turnPitchMm(wireMm, 1));
}

/** The radial room that a width of metal takes, with a middling wire. */
export function thicknessM({ stock }: Problem, widthM: number): number {
  const wire = stock[stock.length >> 1];
  return (widthM * wire.radialPitchM * wire.axialPitchM) / wire.areaM2;
}

/** I²R in W for a cubic meter of metal at a rated density of 1 A/m². */
export function lossDensity({ lossFactor, rmsRatio, conductor }: Problem): number {
  return lossFactor * rmsRatio ** 2 * conductor.resistivityOhmM;
}

/** The widest metal that encapsulations of this height can cool, on average. */
export function coolWidthM(problem: Problem, count: number, density: number, heightM: number): number {
  const { thermalLimit, faultLimit } = problem;
  const open = thermalLimit.flux('bore', heightM) + thermalLimit.flux('outside', heightM);
  const flux = (open + 2 * (count - 1) * thermalLimit.flux('duct', heightM)) / count;
  return (faultLimit.mostHeating(density) * flux) / (lossDensity(problem) * density * density);
}

function over(actual: number, allowed: number | null): number {
  return allowed === null || actual <= allowed ? 0 : Math.log(actual / allowed);
}

type Choice = Pick<RoughDesign, 'count' | 'density' | 'widthShare'>;

function roughDesign(problem: Problem, { count, density, widthShare }: Choice, innerDiameterMm: number): RoughDesign {
  const { conductor, requirements, stressVoltageV } = problem;
  const { limits, construction } = requirements;
  const { meanWireDiameterMm: wires, strands } = problem.bounds;
  const areaM2 = problem.currentA / (density * count);
  const [leastM, mostM] = [metalWidthM(problem, areaM2, 'min'), metalWidthM(problem, areaM2, 'max')];
  let [heightM, widthM, buildM] = [innerDiameterMm / 2500, 0, 0];
  for (let step = 0; step < 3; step++) {
    widthM = clamp(widthShare * coolWidthM(problem, count, density, heightM), leastM, mostM);
    const wallToWallM = thicknessM(problem, widthM) + construction.wallThicknessMm / 500;
    buildM = count * wallToWallM + ((count - 1) * construction.ductWidthMm) / 1e3;
    heightM = wheelerHeightM(problem, innerDiameterMm / 2e3 + buildM / 2, buildM, count * widthM * density);
  }
  const pitchM = areaM2 / widthM;
  const wireMm = clamp((1e3 * widthM) / construction.maxLayersPerEncapsulation / LAYER_FILL, wires.min, wires.max);
  const wire = wireOf(conductor, wireMm);
  const solenoidT = MU_0 * count * widthM * density;
  const eddyPerM3 = (problem.eddyCoefficient * wire.eddyRatio * (FIELD_SHARE * solenoidT) ** 2) / wire.areaM2;
  const eddyShare = eddyPerM3 / (lossDensity(problem) * density ** 2);
  // The innermost encapsulation lies in the field of the bore.
  const boreT = (solenoidT * heightM) / Math.hypot(heightM, innerDiameterMm / 1e3);
  const turnM2 = (wireMm: number, layers: number, strands: number): number =>
    (layers * conductor.section.turnAreaMm2(wireMm, strands)) / 1e6;
  const excess =
    over(widthM * (1 + problem.thermalLimit.eddyWeight * eddyShare), coolWidthM(problem, count, density, heightM)) +
    over(areaM2, turnM2(wires.max, construction.maxLayersPerEncapsulation, strands.max)) +
    over(turnM2(wires.min, construction.minLayersPerEncapsulation, strands.min), areaM2) +
    over(innerDiameterMm + 2e3 * buildM, limits.maxOuterDiameterMm) +
    over(1e3 * heightM, limits.maxHeightMm) +
    over((problem.faultLimit.forceRatio * density * boreT * innerDiameterMm) / 2e9, limits.maxHoopStressMpa) +
    over((stressVoltageV * pitchM) / heightM, limits.maxTurnVoltageV) +
    over(stressVoltageV / heightM, limits.maxVoltageGradientVPerM);

  const lengthM = (Math.PI * (innerDiameterMm / 1e3 + buildM) * heightM) / pitchM;
  // The voltage of one arm of the spider, over the resistive voltage of a layer.
  const armRatio =
    (problem.voltageV * pitchM) / (heightM * problem.arms) / (conductor.resistivityOhmM * density * lengthM);
  const shape = { count, innerDiameterMm, buildM, heightM, widthM, pitchM, wire };
  const perKg = problem.objective === 'WORKS_COST' ? roughCostPerKg(problem, shape) : 1;
  const demerit =
    lengthM * Math.sqrt(perKg * (1 + eddyShare + ROUNDING_SHARE * armRatio ** 2)) * Math.exp(PENALTY * excess);
  return { count, density, innerDiameterMm, widthShare, pitchM, wireDiameterMm: wireMm, excess, demerit };
}

function bestOf(designs: RoughDesign[]): RoughDesign {
  return designs.reduce((best, design) => (design.demerit < best.demerit ? design : best));
}

/** The demerit has one minimum along the diameter, which a ternary search on its logarithm finds. */
function atBestBore(problem: Problem, choice: Choice): RoughDesign {
  const at = (diameterMm: number): RoughDesign => roughDesign(problem, choice, diameterMm);
  if (problem.mandrelsMm) return bestOf(problem.mandrelsMm.map(at));
  let { min, max } = problem.bounds.innerDiameterMm;
  while (max > 1.02 * min) {
    const [lower, upper] = [min * (max / min) ** 0.48, min * (max / min) ** 0.52];
    if (at(lower).demerit <= at(upper).demerit) max = upper;
    else min = lower;
  }
  return at(Math.sqrt(min * max));
}

/** A reactor for each number of encapsulations worth trying at this density, best first. */
export function roughDesigns(problem: Problem, density: number): RoughDesign[] {
  const { min, max } = problem.bounds.encapsulationCount;
  // Eddy loss may make thinner encapsulations pay.
  const widthShares = problem.detailed ? [1, 0.8, 0.62, 0.45] : [1];
  const found: RoughDesign[] = [];
  for (let count = min; count <= max; count += 1 + Math.floor(count / 12)) {
    found.push(bestOf(widthShares.map((widthShare) => atBestBore(problem, { count, density, widthShare }))));
  }
  return found.sort((a, b) => a.demerit - b.demerit);
}
