import fc from 'fast-check';
import { TABLE_3_WINDING } from '../support/paper';
import { coaxial, sheetsOf, slope, solveCoils } from './references';
import { analyze, expectNear, sum, windings } from './support';

const duty = { shortCircuit: { currentA: 3935.5, durationS: 1 } };

/** A force is the change of the magnetic energy with a movement, at fixed currents. */
function byEnergy(sheet) {
  const { layers } = solveCoils([sheetsOf(sheet)], [[2.55 * 3935.5, 0]]);
  const force = (layer, moved) =>
    layer.current[0] * sum(layers.map((other) => other.current[0] * slope((step) => coaxial(moved(step), other))));
  return sheet.encapsulations.map((_, k) => {
    const own = layers.filter(({ encapsulation }) => encapsulation === k);
    const outward = own.map((layer) => force(layer, (step) => ({ ...layer, radius: layer.radius + step })));
    const half = (layer) => ({ ...layer, turns: layer.turns / 2, height: layer.height / 2 });
    const upward = own.map((layer) => force(layer, (step) => ({ ...half(layer), z: layer.height / 4 + step })));
    return {
      hoopStressMpa: sum(outward) / (2e6 * Math.PI * sum(own.map(({ turns, area }) => turns * area))),
      axialCompressionKn: -sum(upward) / 1e3,
    };
  });
}

function expectForces(sheet) {
  const expected = byEnergy(sheet);
  for (const key of ['hoopStressMpa', 'axialCompressionKn']) {
    const scale = Math.max(...expected.map((each) => Math.abs(each[key])));
    sheet.encapsulations.forEach((each, k) =>
      expect(Math.abs(each[key] - expected[k][key])).toBeLessThan(1e-3 * scale),
    );
  }
}

test("Table 3's forces are differences of energy, and the outermost encapsulation is pulled inward", () => {
  const sheet = analyze({ duty }, TABLE_3_WINDING);
  expectForces(sheet);
  expect(sheet.encapsulations.map(({ hoopStressMpa }) => Math.sign(hoopStressMpa))).toEqual([1, 1, -1]);
  expect(sheet.hoopStressMpa).toBe(sheet.encapsulations[0].hoopStressMpa);
  expect(sheet.axialCompressionKn).toBe(sheet.encapsulations[2].axialCompressionKn);
  expectNear(sheet.faultTurnVoltageV, (3935.5 * 0.1 * Math.PI * sheet.inductanceMh) / 74.7, 1e-3);
});

test('so are those of any winding', () =>
  fc.assert(
    fc.property(windings, (winding) => expectForces(analyze({ duty }, winding))),
    { seed: 1, numRuns: 6 },
  ));

test('forces go with the square of the peak', () => {
  const peaked = analyze({ duty: { shortCircuit: { ...duty.shortCircuit, peakFactor: 5 } } });
  expectNear(peaked.hoopStressMpa / analyze({ duty }).hoopStressMpa, (5 / 2.55) ** 2, 1e-12);
});

test('without a short circuit there is no force, and a limit on it is warned of', () => {
  const sheet = analyze({ limits: { maxHoopStressMpa: 1 } });
  expect(sheet).toMatchObject({ hoopStressMpa: null, axialCompressionKn: null, faultTurnVoltageV: null });
  expect(sheet.warnings).toContainEqual({ code: 'LIMIT_NEEDS_FAULT', values: { limit: 'maxHoopStressMpa' } });
});
