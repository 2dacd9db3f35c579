import fc from 'fast-check';
import { Conductor } from '../../src/reactor/conductor';
import { resolveRequirements } from '../../src/reactor/requirements';
import { HeatLimit, RISE_EXPONENT } from '../../src/search/synthesis/heat-limit';
import { between } from './support';

const rating = { currentA: 1000, voltageV: 350 };

test('at the most density for a heating, a short circuit ends at its limit, and the heating comes back', () => {
  const property = fc.property(between(5e3, 9e4), between(0.1, 5), between(0.01, 1), (currentA, durationS, heating) => {
    const requirements = resolveRequirements({ rating, duty: { shortCircuit: { currentA, durationS } } });
    const limit = new HeatLimit(requirements);
    const density = limit.mostDensity(heating);
    const steadyC = 40 + 75 * heating ** RISE_EXPONENT;
    const faultDensity = (density * currentA) / rating.currentA;
    expect(new Conductor(requirements.construction).faultTemperatureC(steadyC, faultDensity, durationS)).toBeCloseTo(
      200,
      8,
    );
    expect(limit.mostHeating(density)).toBeCloseTo(heating, 8);
  });
  fc.assert(property, { seed: 1 });
});

test('without a short circuit, only the temperature rise limits a pack', () => {
  const limit = new HeatLimit(resolveRequirements({ rating }));
  expect([limit.mostHeating(1e9), limit.mostDensity(1)]).toEqual([1, Infinity]);
});
