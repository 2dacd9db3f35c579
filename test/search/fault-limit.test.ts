import fc from 'fast-check';
import { Conductor } from '../../src/reactor/conductor';
import { resolveRequirements } from '../../src/reactor/requirements';
import { FaultLimit } from '../../src/search/synthesis/fault-limit';
import { RISE_EXPONENT } from '../../src/search/synthesis/thermal-limit';
import { between } from '../reactor/support';

function limitOf(input) {
  const requirements = resolveRequirements({ rating: { currentA: 1000, voltageV: 350 }, ...input });
  return new FaultLimit(requirements, new Conductor(requirements.construction), 75);
}

test.each(['ALUMINUM', 'COPPER'])('in %s, the most density ends a short circuit at its limit', (conductor) => {
  const property = fc.property(between(5e3, 9e4), between(0.1, 5), between(0.01, 1), (currentA, durationS, heating) => {
    const limit = limitOf({ construction: { conductor }, duty: { shortCircuit: { currentA, durationS } } });
    const density = limit.mostDensity(heating);
    expect(limit.endTemperatureC(75 * heating ** RISE_EXPONENT, density)).toBeCloseTo(200, 8);
    expect(limit.mostHeating(density)).toBeCloseTo(heating, 8);
  });
  fc.assert(property, { seed: 1 });
});

test('without a short circuit, only the temperature rise limits an encapsulation', () => {
  const limit = limitOf({});
  expect([limit.mostHeating(1e9), limit.mostDensity(1)]).toEqual([1, Infinity]);
});
