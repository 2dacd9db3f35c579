// Gives the figures of Table 3's winding that other tests and the docs quote.
import { ALUMINUM_AT_75_OHM_M, coaxial, eddyLossW, sheetsOf, solveCoils } from './references';
import { TABLE_3_AS_PRINTED } from '../support/paper';
import { expectNear, sum } from './support';

const layers = sheetsOf(TABLE_3_AS_PRINTED);

test('quadrature gives the inductances of its first layer', () => {
  const millihenries = [0, 1, 14].map((other) => 1e3 * coaxial(layers[0], layers[other]));
  expect(millihenries.map((value) => value.toFixed(7))).toEqual(['8.5391027', '8.3077181', '5.3154401']);
});

test('turns as filaments give its resistance, inductance and losses at 75 °C', () => {
  const lines = [
    { frequencyHz: 50, currentA: 157.42, resistiveLossW: 1645.6, eddyLossW: 13.0 },
    { frequencyHz: 250, currentA: 30, resistiveLossW: 60.06, eddyLossW: 11.6 },
    { frequencyHz: 550, currentA: 10, resistiveLossW: 6.676, eddyLossW: 6.26 },
  ];
  for (const { frequencyHz: hertz, currentA, ...quoted } of lines) {
    const solved = solveCoils([layers], [[currentA, 0]], { hertz, resistivityOf: () => ALUMINUM_AT_75_OHM_M });
    expectNear(1 / sum(solved.layers.map(({ resistance }) => 1 / resistance)), 0.06567, 1e-4);
    if (hertz === 50) expectNear((1e3 * solved.voltages[0][1]) / (2 * Math.PI * hertz * currentA), 6.4887, 1e-4);
    expectNear(sum(solved.layers.map(({ resistance, amps }) => resistance * amps ** 2)), quoted.resistiveLossW, 1e-4);
    expectNear(eddyLossW(solved.layers, solved.layers, hertz), quoted.eddyLossW, 0.01);
  }
});
