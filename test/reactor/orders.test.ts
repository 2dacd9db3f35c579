import fc from 'fast-check';
import { draftOf, readTexts, textsOf } from '../../src/files/typed/fields';
import { settle, workOut } from '../../src/reactor/orders';
import { wordNote } from '../../src/reactor/orders/notes';
import { Problems } from '../../src/reactor/orders/problems';
import { basisOf, typedFor } from '../../src/reactor/orders/retype';
import { resolveRequirements } from '../../src/reactor/requirements';

const SERIES = { kind: 'SERIES', systemVoltageKv: 10, bankPowerKvar: 3000, reactancePercent: 6 };
const FILTER = { kind: 'FILTER', systemVoltageKv: 13.8, bankPowerKvar: 6000, tuningOrder: 4.7, frequencyHz: 60 };
const LIMITING = {
  kind: 'CURRENT_LIMITING',
  systemVoltageKv: 13.8,
  currentA: 1200,
  reactanceOhm: 0.5,
  frequencyHz: 60,
};
const SHUNT = { kind: 'SHUNT', systemVoltageKv: 35, bankPowerKvar: 60_000 };
const SHOP = { 'construction.ductWidthMm': 20, 'construction.coolingFactor': 1.05, 'prices.conductorPerKg': 4 };

const requirementsOf = (order, more = {}) => settle({ order, ...more }).requirements;
const codesOf = (draft) => settle(draft).notes.map(({ code }) => code);

function faultsOf(draft) {
  const problems = new Problems();
  expect(workOut(draft, problems).requirements).toBeNull();
  return problems.list.map(({ field }) => field);
}

// By hand, from the formulas of docs/orders.md. The first is the paper's reactor.
test.each([
  [{ ...SERIES, capacitorVoltageKv: 11, reactancePercent: 5 }, 157.459, 317.543, 1.35, 3936.5],
  [SERIES, 162.813, 368.521, 1.35, 4070.3],
  [FILTER, 239.658, 377.782, 1, undefined],
  [LIMITING, 1200, 600, 1, 15_934.9],
  [{ kind: 'CURRENT_LIMITING', systemVoltageKv: 10, currentA: 1500, reactancePercent: 6 }, 1500, 346.41, 1, 25_000],
  [SHUNT, 989.743, 20_207.259, 1, undefined],
])('%j gives its coil and its duty', (order, currentA, voltageV, overloadFactor, faultA) => {
  const { rating, duty } = requirementsOf(order);
  expect(rating).toMatchObject({ currentA: expect.closeTo(currentA, 2), voltageV: expect.closeTo(voltageV, 2) });
  expect(duty.overloadFactor).toBe(overloadFactor);
  expect(duty.shortCircuit).toEqual(
    faultA ? { currentA: expect.closeTo(faultA, 0), durationS: 2, peakFactor: 2.55 } : null,
  );
});

test('any terms that say the same give the same coil, alone or all together', () => {
  const orders = fc.record({
    kind: fc.constantFrom('SERIES', 'FILTER'),
    systemVoltageKv: fc.double({ min: 3, max: 66, noNaN: true }),
    bankPowerKvar: fc.double({ min: 100, max: 1e5, noNaN: true }),
    reactancePercent: fc.double({ min: 0.5, max: 20, noNaN: true }),
  });
  const ways = [
    fc.constantFrom('bankPowerKvar', 'currentA'),
    fc.constantFrom('tuningOrder', 'reactanceOhm', 'inductanceMh'),
    fc.constantFrom('systemVoltageKv', 'capacitorVoltageKv'),
  ];
  fc.assert(
    fc.property(orders, fc.tuple(...ways), (order, names) => {
      const { filled, rating } = workOut({ order }, new Problems());
      const term = (name) => [name, order[name] ?? filled[`order.${name}`]];
      const reworded = { kind: order.kind, ...Object.fromEntries(names.map(term)) };
      for (const other of [reworded, { ...order, ...reworded }]) {
        const { currentA, voltageV } = requirementsOf(other).rating;
        expect([currentA / rating.currentA, voltageV / rating.voltageV]).toEqual([
          expect.closeTo(1, 9),
          expect.closeTo(1, 9),
        ]);
      }
    }),
    { seed: 1 },
  );
});

test('every term reaches its requirement, and the requirements are a valid input', () => {
  const requirements = requirementsOf({
    ...LIMITING,
    ...{
      insulationClass: 'H',
      ambientTemperatureC: 50,
      altitudeM: 2000,
      overloadFactor: 1.1,
      layout: 'STACKED',
      gapMm: 500,
    },
    ...{ faultCurrentMultiple: 10, faultDurationS: 3, maxOuterDiameterMm: 1778, maxHeightMm: 2000 },
    tolerance: { minPercent: 0, maxPercent: 10 },
    harmonics: [{ order: 5, currentPercent: 10 }],
  });
  expect(requirements).toMatchObject({
    limits: {
      maxTemperatureRiseK: 125,
      maxHotSpotRiseK: 130,
      maxOuterDiameterMm: 1778,
      maxHeightMm: 2000,
      minInductanceErrorPercent: 0,
      maxInductanceErrorPercent: 10,
      maxVoltageGradientVPerM: 15_000,
    },
    construction: { lossModel: 'DETAILED', thermalModel: 'PHYSICAL', coolingFactor: 1.15, scatter: { ductMm: 0.3 } },
    duty: {
      overloadFactor: 1.1,
      altitudeM: 2000,
      harmonics: [{ frequencyHz: 300, currentA: 120 }],
      shortCircuit: { currentA: 12_000, durationS: 3 },
    },
    arrangement: { layout: 'STACKED', gapMm: 500 },
  });
  expect(resolveRequirements(requirements)).toEqual(requirements);
});

test.each([
  [{ kind: 'SERIES' }, ['systemVoltageKv', 'bankPowerKvar', 'reactancePercent']],
  [
    { ...LIMITING, systemVoltageKv: 13_800, currentA: null, tuningOrder: 5 },
    ['systemVoltageKv', 'tuningOrder', 'currentA'],
  ],
  [{ ...SERIES, tuningOrder: 5, currentA: 100 }, ['tuningOrder', 'currentA']],
  [{ ...SERIES, capacitorVoltageKv: 6.35 }, ['capacitorVoltageKv']],
  [{ ...LIMITING, reactanceOhm: 500 }, ['reactanceOhm']],
  [{ ...LIMITING, faultCurrentKa: 12, faultCurrentMultiple: 25 }, ['faultCurrentMultiple']],
  [{ ...LIMITING, faultCurrentKa: 0.012 }, ['faultCurrentKa']],
  [{ ...SHUNT, faultDurationS: 2 }, ['faultCurrentKa']],
  [{ ...SHUNT, gapMm: 500, quantity: 0 }, ['layout', 'quantity']],
  [{ ...SHUNT, tolerance: { minPercent: 5, maxPercent: 5 } }, ['tolerance']],
  [{ ...SHUNT, insulationClass: 'B', ambientTemperatureC: 140 }, ['ambientTemperatureC']],
  [{ ...FILTER, harmonics: [{ order: 1, currentA: 5 }] }, ['harmonics[0]']],
])('%j is refused at every field at fault', (order, names) => {
  expect(faultsOf({ order })).toEqual(names.map((name) => `order.${name}`));
});

test('faults among the other requirements are found together with those of the order', () => {
  const typed = { 'limits.maxTurnVoltageV': -1, 'construction.scatter.ductMm': 99, 'prices.resinPerKg': 7 };
  expect(faultsOf({ order: { ...SHUNT, bankPowerKvar: null }, typed })).toEqual([
    'order.bankPowerKvar',
    'limits.maxTurnVoltageV',
    'construction.scatter.ductMm',
    'prices.conductorPerKg',
  ]);
});

test('the derivation gives each step, and doubtful input gets a hint', () => {
  expect(
    settle({ order: SERIES })
      .notes.slice(0, 3)
      .map((note) => wordNote(note)),
  ).toEqual([
    'The reactor raises the capacitors’ voltage to 10 kV / (1 − 0.06) = 10.638 kV.',
    'The current is 3000 kvar / (√3 × 10.638 kV) = 162.81 A.',
    'The voltage across a coil is 6 % of 10.638 kV / √3 = 368.52 V.',
  ]);
  expect(codesOf({ typed: { 'rating.voltageV': 13_800, 'rating.currentA': 1200 } })).toEqual(['SYSTEM_VOLTAGE']);
  expect(codesOf({ typed: { 'rating.voltageV': 6351, 'rating.currentA': 1200 } })).toEqual([]);
  expect(codesOf({ order: { ...SERIES, capacitorVoltageKv: 10 } })).toContain('CAPACITORS_OVERSTRESSED');
  expect(codesOf({ order: { ...LIMITING, faultCurrentKa: 40 } })).toContain('FAULT_ABOVE_REACTANCE');
  expect(settle({ order: { ...SERIES, layout: 'STACKED', maxHeightMm: 500 } }).notes).toContainEqual({
    code: 'LIMIT_OF_ONE_COIL',
    values: { stackMm: 2300 },
  });
  expect(codesOf({ order: FILTER, lossPerKw: 400 })).toEqual(
    expect.arrayContaining(['FILTER_WITHOUT_HARMONICS', 'NO_WORKS_PRICES']),
  );
});

test('the shop overrides the basis, and what is typed overrides both', () => {
  const typed = { 'construction.ductWidthMm': 30, 'construction.scatter.ductMm': null };
  expect(requirementsOf(SHUNT, { shop: SHOP, typed })).toMatchObject({
    construction: { ductWidthMm: 30, coolingFactor: 1.05, scatter: null },
    prices: { conductorPerKg: 4, resinPerKg: 0 },
  });
  expect(faultsOf({ order: SHUNT, shop: SHOP, typed: { 'construction.conductor': 'COPPER' } })).toEqual([
    'prices.conductorPerKg',
  ]);
});

test('the paper basis is the API’s default', () => {
  const typed = { 'rating.powerKvar': 50, 'rating.voltageV': 317.5 };
  expect(settle({ basis: 'PAPER', typed }).requirements).toEqual(
    resolveRequirements({ rating: { powerKvar: 50, voltageV: 317.5 } }),
  );
});

test('a copy types only what differs, and gives the same requirements', () => {
  const original = resolveRequirements({
    rating: { inductanceMh: 4, currentA: 120, frequencyHz: 60 },
    limits: { maxHeightSpreadPercent: null, maxHeightMm: 900 },
    construction: {
      conductor: 'COPPER',
      lossModel: 'DETAILED',
      thermalModel: 'PHYSICAL',
      spiderArms: null,
      wireDiametersMm: [2, 2.5],
    },
    duty: {
      harmonics: [
        { order: 5, currentA: 70 },
        { frequencyHz: 1000, currentA: 2.5 },
      ],
      shortCircuit: { currentA: 3000, durationS: 2 },
    },
  });
  const texts = textsOf(typedFor(original, {}));
  expect(settle({ ...draftOf(readTexts(texts, new Problems())), basis: basisOf(original) }).requirements).toEqual(
    original,
  );
  expect(texts.map(({ path }) => path).join()).not.toMatch(/ductWidth|resistivity/);
  expect(typedFor(requirementsOf(SERIES, { shop: SHOP }), { order: SERIES, shop: SHOP })).toEqual({});
});
