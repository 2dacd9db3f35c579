// Scaling laws: rough reactors for any rating, from Wheeler's formula for a thick coil (Proc. IRE 16, 1928) and the
// temperature limit. They give a search its bounds and its first population.
import { MU_0 } from '../../reactor/inductance';
import { type Brief, clamp, type Range } from './brief';

/** L = WHEELER·r²N²/(6r + 9h + 10t), in H/m. */
const WHEELER = 31.5e-6;
/** The rms field in a winding, over that of a long solenoid with its ampere-turns. */
const FIELD_SHARE = 0.35;
/** The share of the loss that a good rounding adds, where one arm has a layer's whole resistive voltage. */
const ROUNDING_SHARE = 0.02;
/** A limit that is passed by 1 % counts as much as this many percent of wire. */
const PENALTY = 3;
/** Below the densest current, this much of the trade of mass for loss is searched when the limits allow more. */
const DENSITY_SPAN = 4;
/** To run cooler than this for the sake of a short circuit takes more wire than the denser current saves. */
const COOLEST_HEATING = 0.15;

export interface Sketch {
  count: number;
  density: number;
  innerDiameterMm: number;
  /** The load, as a share of what the temperature limit allows. */
  loadShare: number;
  /** The height of a turn. */
  pitchM: number;
  wireDiameterMm: number;
  /** The sum of the logarithms by which it passes limits. */
  excess: number;
  /** Goes with √(mass·loss), and grows where a limit is passed. */
  cost: number;
}

/** The height at which `load` ampere-turns for each meter store the energy of the rating. */
export function wheelerHeightM(brief: Brief, radiusM: number, buildM: number, load: number): number {
  const ratio = (brief.inductanceH * brief.currentA ** 2) / (WHEELER * (radiusM * load) ** 2);
  return 4.5 * ratio + Math.sqrt((4.5 * ratio) ** 2 + ratio * (6 * radiusM + 10 * buildM));
}

/** The metal's cross-section for each meter of a layer's height. */
function metalWidthM({ requirements: { construction } }: Brief, wireMm: number): number {
  return (Math.PI * wireMm * wireMm) / (4e3 * construction.axialPitchFactor * (wireMm + construction.insulationMm));
}

/** The width of metal, summed over its layers, of a pack with this area: with as many layers as can be, or as few. */
export function packWidthM(brief: Brief, areaM2: number, extreme: keyof Range): number {
  const { minLayersPerEncapsulation: fewest, maxLayersPerEncapsulation: most } = brief.requirements.construction;
  const { meanWireDiameterMm: wires, strands } = brief.bounds;
  const squaresMm2 = (4e6 * areaM2) / (Math.PI * (extreme === 'max' ? strands.min : strands.max));
  const wireMm = clamp(Math.sqrt(squaresMm2 / (extreme === 'max' ? most : fewest)), wires.min, wires.max);
  return clamp(squaresMm2 / (wireMm * wireMm), fewest, most) * metalWidthM(brief, wireMm);
}

/** The radial room that a width of metal takes, with a middling wire. */
export function thicknessM(brief: Brief, widthM: number): number {
  const wire = brief.stock[brief.stock.length >> 1];
  return (widthM * wire.radialPitchM * wire.axialPitchM) / wire.areaM2;
}

/** I²R in W for a cubic meter of metal at a rated density of 1 A/m². */
export function lossDensity(brief: Brief): number {
  return brief.lossFactor * brief.rmsRatio ** 2 * brief.resistivityOhmM;
}

/** The widest metal that packs of this height can cool, on average. */
function coolWidthM(brief: Brief, count: number, density: number, heightM: number): number {
  const root = Math.sqrt(Math.sqrt(heightM));
  const cooling = (1 + ((count - 1) * brief.unitDuctCooling) / root) / count;
  const allowedW = brief.heatLimit.mostHeating(density) * brief.unitAllowedLossW;
  return (2 * allowedW * cooling) / (Math.PI * root * lossDensity(brief) * density * density);
}

function over(actual: number, allowed: number | null): number {
  return allowed === null || actual <= allowed ? 0 : Math.log(actual / allowed);
}

function sketchAt(brief: Brief, count: number, density: number, loadShare: number, innerDiameterMm: number): Sketch {
  const { limits, construction } = brief.requirements;
  const { meanWireDiameterMm: wires, strands } = brief.bounds;
  const areaM2 = brief.currentA / (density * count);
  const [leastM, mostM] = [packWidthM(brief, areaM2, 'min'), packWidthM(brief, areaM2, 'max')];
  let [heightM, widthM, buildM] = [innerDiameterMm / 2500, 0, 0];
  for (let step = 0; step < 3; step++) {
    widthM = clamp(loadShare * coolWidthM(brief, count, density, heightM), leastM, mostM);
    const packM = thicknessM(brief, widthM) + construction.wallThicknessMm / 500;
    buildM = count * packM + ((count - 1) * construction.ductWidthMm) / 1e3;
    heightM = wheelerHeightM(brief, innerDiameterMm / 2e3 + buildM / 2, buildM, count * widthM * density);
  }
  const pitchM = areaM2 / widthM;
  const roughMm = (1e3 * widthM) / construction.maxLayersPerEncapsulation / 0.7;
  const wireMm = clamp(roughMm, wires.min, wires.max);
  const field = FIELD_SHARE * MU_0 * count * widthM * density;
  const eddyShare =
    (4e6 * brief.eddyCoefficient * (wireMm * field) ** 2) / (Math.PI * lossDensity(brief) * density ** 2);
  const squaresMm2 = (4e6 * areaM2) / Math.PI;
  const excess =
    over(widthM * (1 + eddyShare), coolWidthM(brief, count, density, heightM)) +
    over(squaresMm2, construction.maxLayersPerEncapsulation * strands.max * wires.max ** 2) +
    over(construction.minLayersPerEncapsulation * strands.min * wires.min ** 2, squaresMm2) +
    over(innerDiameterMm + 2e3 * buildM, limits.maxOuterDiameterMm) +
    over(1e3 * heightM, limits.maxHeightMm) +
    over((brief.stressVoltageV * pitchM) / heightM, limits.maxTurnVoltageV) +
    over(brief.stressVoltageV / heightM, limits.maxVoltageGradientVPerM);
  const lengthM = ((innerDiameterMm / 1e3 + buildM) * heightM) / pitchM;
  // The voltage of one arm of the spider, over the resistive voltage of a layer.
  const armRatio =
    (brief.voltageV * pitchM) / (heightM * brief.arms) / (brief.resistivityOhmM * density * Math.PI * lengthM);
  const cost = lengthM * Math.sqrt(1 + eddyShare + ROUNDING_SHARE * armRatio ** 2) * Math.exp(PENALTY * excess);
  return { count, density, innerDiameterMm, loadShare, pitchM, wireDiameterMm: wireMm, excess, cost };
}

/** The cost has one minimum along the diameter, which a ternary search on its logarithm finds. */
function bestDiameter(brief: Brief, count: number, density: number, loadShare: number): Sketch {
  let { min, max } = brief.bounds.innerDiameterMm;
  const at = (diameterMm: number): Sketch => sketchAt(brief, count, density, loadShare, diameterMm);
  while (max > 1.02 * min) {
    const [lower, upper] = [min * (max / min) ** 0.48, min * (max / min) ** 0.52];
    if (at(lower).cost <= at(upper).cost) max = upper;
    else min = lower;
  }
  return at(Math.sqrt(min * max));
}

/** A reactor for each number of encapsulations worth trying at this density, best first. */
export function sketches(brief: Brief, density: number): Sketch[] {
  const { min, max } = brief.bounds.encapsulationCount;
  // Eddy loss may make thinner packs pay.
  const loadShares = brief.detailed ? [1, 0.8, 0.62, 0.45] : [1];
  const found: Sketch[] = [];
  for (let count = min; count <= max; count += 1 + Math.floor(count / 12)) {
    const options = loadShares.map((share) => bestDiameter(brief, count, density, share));
    found.push(options.reduce((best, option) => (option.cost < best.cost ? option : best)));
  }
  return found.sort((a, b) => a.cost - b.cost);
}

/** The densities of the rated current that are worth searching. */
export function densityRange(brief: Brief): Range {
  // Not even one short pack of the thinnest wire could be cooled past this.
  const coolest = Math.sqrt(coolWidthM(brief, 1, 1, 0.1) / packWidthM(brief, 0, 'min'));
  const max = Math.max(
    Math.min(brief.density.max, coolest, brief.heatLimit.mostDensity(COOLEST_HEATING)),
    brief.density.min,
  );
  const usual = Math.sqrt(coolWidthM(brief, 4, 1, 0.5) / packWidthM(brief, Infinity, 'max'));
  return { min: Math.max(brief.density.min, Math.min(max / DENSITY_SPAN, usual / 2)), max };
}
