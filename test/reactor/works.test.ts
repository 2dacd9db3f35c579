import { analyze, expectNear, sum } from './support';

const prices = {
  conductorPerKg: 4,
  resinPerKg: 7,
  spiderPerKg: 5,
  perEncapsulation: 60,
  perKmWound: 15,
  perWireSize: 40,
};
const layer = (meanDiameterMm, heightMm) => ({ turns: 50, meanDiameterMm, heightMm });
/** With this construction, the faces lie 3 + 4 mm from a layer's diameter. */
const construction = { insulationMm: 1, radialPitchFactor: 1, wallThicknessMm: 2, spiderArms: 6 };
const winding = {
  innerDiameterMm: 993,
  encapsulations: [
    { wireDiameterMm: 2, strands: 2, layers: [layer(1000, 400)] },
    { wireDiameterMm: 2, strands: 1, layers: [layer(1100, 300)] },
  ],
};

test('masses and cost are those worked by hand', () => {
  const sheet = analyze({ construction, prices }, winding);
  const ringM3 = (inner, outer) => (Math.PI / 4) * (outer ** 2 - inner ** 2) * 0.4;
  const woundM = [50 * Math.PI, 55 * Math.PI];
  const wireM3 = (2 * woundM[0] + woundM[1]) * Math.PI * 0.0015 ** 2;
  const resinKg = 1900 * (ringM3(0.993, 1.007) + ringM3(1.093, 1.107) + 0.15 * ringM3(1.007, 1.093) - wireM3);
  const spiderKg = 2 * 6 * 0.5535 * 800e-6 * 2700;
  expectNear(sheet.resinMassKg, resinKg, 1e-9);
  expectNear(sheet.totalMassKg, sheet.massKg + resinKg + spiderKg, 1e-9);
  expectNear(sheet.worksCost, 4 * sheet.massKg + 7 * resinKg + 5 * spiderKg + 120 + 0.015 * sum(woundM) + 40, 1e-9);
  expectNear(sum(Object.values(sheet.costs)), sheet.worksCost, 1e-12);
});

test('without prices there are masses but no cost, and without a count of arms there are eight', () => {
  const sheet = analyze({ construction: { ...construction, spiderArms: null } }, winding);
  expect(sheet).toMatchObject({ worksCost: null, costs: null });
  expectNear(sheet.spiderMassKg, 2 * 8 * 0.5535 * 800e-6 * 2700, 1e-9);
});
