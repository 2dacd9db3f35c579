// What a coil takes besides its wire, and what the works pay for all of it. A search calls the parts, which allocate nothing.
import { Conductor, METALS } from './conductor';
import { sum } from './sum';
import type { CalculationSheet, Construction, Costs, Encapsulation, Requirements, WorksPrices } from './types';

/** Where the construction has no count. */
const USUAL_SPIDER_ARMS = 8;

export function ringAreaMm2(innerDiameterMm: number, outerDiameterMm: number): number {
  return (Math.PI / 4) * (outerDiameterMm * outerDiameterMm - innerDiameterMm * innerDiameterMm);
}

/** What `lengthM` of one strand takes up, with its insulation. */
export function insulatedWireM3({ section }: Conductor, wireDiameterMm: number, lengthM: number): number {
  return (section.insulatedAreaMm2(wireDiameterMm) * lengthM) / 1e6;
}

/**
 * Every encapsulation is padded with resin and glass to the winding's height, and the sticks fill their share of each
 * duct. `ringsMm2` sums the encapsulations' rings, `ductsMm2` those between them, and `wireM3` all insulated wire.
 */
export function resinMassKg(
  construction: Construction,
  heightMm: number,
  ringsMm2: number,
  ductsMm2: number,
  wireM3: number,
): number {
  const filledMm2 = ringsMm2 + (construction.ductStickCoveragePercent / 100) * ductsMm2;
  // Given heights may be too low for their turns, of which the sheet warns.
  return construction.resinDensityKgPerM3 * Math.max(0, (filledMm2 * heightMm) / 1e9 - wireM3);
}

/** Two spiders of aluminum, whatever the conductor, with arms as long as the outer radius. */
export function spiderMassKg({ spiderArms, spiderArmAreaMm2 }: Construction, outerDiameterMm: number): number {
  const barsMm = 2 * (spiderArms ?? USUAL_SPIDER_ARMS) * (outerDiameterMm / 2);
  return (METALS.ALUMINUM.densityKgPerM3 * spiderArmAreaMm2 * barsMm) / 1e9;
}

/** What is priced. */
export interface Quantities {
  conductorKg: number;
  resinKg: number;
  spiderKg: number;
  encapsulationCount: number;
  /** The strands of a turn go on together, and count once. */
  woundM: number;
  wireSizeCount: number;
}

/** Writes the parts into `costs`, so that a search can reuse one record, and gives their sum. */
export function worksCost(prices: WorksPrices, quantities: Quantities, costs: Costs = newCosts()): number {
  costs.conductor = prices.conductorPerKg * quantities.conductorKg;
  costs.resin = prices.resinPerKg * quantities.resinKg;
  costs.spiders = prices.spiderPerKg * quantities.spiderKg;
  costs.encapsulations = prices.perEncapsulation * quantities.encapsulationCount;
  costs.winding = (prices.perKmWound * quantities.woundM) / 1e3;
  costs.wireSizes = prices.perWireSize * quantities.wireSizeCount;
  return costs.conductor + costs.resin + costs.spiders + costs.encapsulations + costs.winding + costs.wireSizes;
}

export function newCosts(): Costs {
  return { conductor: 0, resin: 0, spiders: 0, encapsulations: 0, winding: 0, wireSizes: 0 };
}

export function countWireSizes(encapsulations: readonly Pick<Encapsulation, 'wireDiameterMm'>[]): number {
  return new Set(encapsulations.map(({ wireDiameterMm }) => wireDiameterMm)).size;
}

function quantitiesOf(construction: Construction, encapsulations: readonly Encapsulation[]): Quantities {
  const lengthM = ({ layers }: Encapsulation): number => sum(layers, ({ wireLengthM }) => wireLengthM);
  const { outerDiameterMm } = encapsulations[encapsulations.length - 1];
  const ringsMm2 = sum(encapsulations, (each) => ringAreaMm2(each.innerDiameterMm, each.outerDiameterMm));
  const ductsMm2 = ringAreaMm2(encapsulations[0].innerDiameterMm, outerDiameterMm) - ringsMm2;
  const conductor = new Conductor(construction);
  const wireM3 = sum(encapsulations, (each) => insulatedWireM3(conductor, each.wireDiameterMm, lengthM(each)));
  const heightMm = Math.max(...encapsulations.map((each) => each.heightMm));
  return {
    conductorKg: sum(encapsulations, ({ layers }) => sum(layers, ({ massKg }) => massKg)),
    resinKg: resinMassKg(construction, heightMm, ringsMm2, ductsMm2, wireM3),
    spiderKg: spiderMassKg(construction, outerDiameterMm),
    encapsulationCount: encapsulations.length,
    woundM: sum(encapsulations, (each) => lengthM(each) / each.strands),
    wireSizeCount: countWireSizes(encapsulations),
  };
}

type Works = Pick<
  CalculationSheet,
  'wireSizeCount' | 'resinMassKg' | 'spiderMassKg' | 'totalMassKg' | 'worksCost' | 'costs'
>;

/** For one coil. */
export function worksOf(
  { construction, prices }: Pick<Requirements, 'construction' | 'prices'>,
  encapsulations: readonly Encapsulation[],
): Works {
  const quantities = quantitiesOf(construction, encapsulations);
  const costs = newCosts();
  return {
    wireSizeCount: quantities.wireSizeCount,
    resinMassKg: quantities.resinKg,
    spiderMassKg: quantities.spiderKg,
    totalMassKg: quantities.conductorKg + quantities.resinKg + quantities.spiderKg,
    worksCost: prices && worksCost(prices, quantities, costs),
    costs: prices && costs,
  };
}
