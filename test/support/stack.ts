import { PAPER_RATING, TABLE_3_WINDING } from './paper';

/** Table 3's encapsulations with fewer turns, ending on the arms of a spider of 8. */
const shortened = (factor) =>
  TABLE_3_WINDING.encapsulations.map((encapsulation) => ({
    ...encapsulation,
    layers: encapsulation.layers.map(({ turns }) => ({ turns: Math.round(8 * factor * turns) / 8 })),
  }));

export const STACK_WINDING = { ...TABLE_3_WINDING, encapsulations: shortened(0.975), middle: shortened(0.93) };

/** A stacked copper set on the factory basis, with everything that a sheet can show. */
export const STACK_REQUIREMENTS = {
  rating: PAPER_RATING,
  limits: { maxTemperatureRiseK: 100, maxCurrentDensityAPerMm2: 2.5, maxInductanceErrorPercent: 5 },
  construction: {
    conductor: 'COPPER',
    lossModel: 'DETAILED',
    thermalModel: 'PHYSICAL',
    scatter: { ductMm: 0.4, heightPercent: 0.5 },
    mandrelDiametersMm: [TABLE_3_WINDING.innerDiameterMm, 900],
  },
  duty: {
    overloadFactor: 1.35,
    harmonics: [{ order: 5, currentA: 12 }],
    shortCircuit: { currentA: 3900, durationS: 2 },
  },
  arrangement: { layout: 'STACKED' },
  prices: {
    conductorPerKg: 9.137,
    resinPerKg: 4.219,
    spiderPerKg: 5.323,
    perEncapsulation: 121.7,
    perKmWound: 31.9,
    perWireSize: 53.3,
  },
};
