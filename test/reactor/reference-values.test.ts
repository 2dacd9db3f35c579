// Gives the figures of Table 3's winding that other tests and the docs quote.
import { TABLE_3, TABLE_3_AS_PRINTED } from '../support/paper';
import { filamentModel } from './filaments';
import { expectNear, inductanceByQuadrature } from './support';

const wiresMm = TABLE_3_AS_PRINTED.encapsulations.flatMap(({ wireDiameterMm, layers }) =>
  layers.map(() => wireDiameterMm),
);
const layers = TABLE_3.map(({ meanDiameterMm, heightMm, turns }, at) => ({
  radiusM: meanDiameterMm / 2e3,
  heightM: heightMm / 1e3,
  turns,
  wireDiameterM: wiresMm[at] / 1e3,
}));

test('quadrature gives the inductances of its first layer', () => {
  const millihenries = [0, 1, 14].map((other) => 1e3 * inductanceByQuadrature(layers[0], layers[other]));
  expect(millihenries.map((value) => value.toFixed(7))).toEqual(['8.5391027', '8.3077181', '5.3154401']);
});

test('turns as filaments give its resistance, inductance and losses at 75 °C', () => {
  const lines = [
    { frequencyHz: 50, currentA: 157.42, resistiveLossW: 1645.6, eddyLossW: 13.0 },
    { frequencyHz: 250, currentA: 30, resistiveLossW: 60.06, eddyLossW: 11.6 },
    { frequencyHz: 550, currentA: 10, resistiveLossW: 6.676, eddyLossW: 6.26 },
  ];
  const { dcResistanceOhm, spectrum } = filamentModel(layers, 2.83e-8 * (300 / 245), lines);
  expectNear(dcResistanceOhm, 0.06567, 1e-4);
  expectNear(spectrum[0].inductanceMh, 6.4887, 1e-4);
  lines.forEach(({ resistiveLossW, eddyLossW }, line) => {
    expectNear(spectrum[line].resistiveLossW, resistiveLossW, 1e-4);
    expectNear(spectrum[line].eddyLossW, eddyLossW, 0.01);
  });
});
