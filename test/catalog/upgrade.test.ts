import { packSheets, sheetUnpacker } from '../../src/catalog/designs/sheet-format';
import { DATA_VERSION, readRequirements, readSettings, versioned } from '../../src/catalog/upgrade';
import { REQUIREMENT_FIELDS, resolveRequirements } from '../../src/reactor/requirements';
import { analyze, refusal } from '../reactor/support';
import { PAPER_RATING, TABLE_3_WINDING } from '../support/paper';

const requirements = resolveRequirements({
  rating: PAPER_RATING,
  duty: { shortCircuit: { currentA: 4000, durationS: 1 } },
});

test('requirements that are older than a field get its default', () => {
  const optional = REQUIREMENT_FIELDS.filter(
    (field) => field.default !== undefined && !field.path.startsWith('arrangement'),
  );
  for (const path of [...optional.map((field) => field.path), 'prices', 'arrangement', 'construction.scatter']) {
    const stored = structuredClone(versioned(requirements));
    const names = path.split('.');
    delete names.slice(0, -1).reduce((group, name) => group[name], stored)[names.at(-1)];
    expect(readRequirements(stored)).toEqual(requirements);
  }
});

test('a lifted limit stays lifted', () => {
  const lifted = { ...requirements, limits: { ...requirements.limits, maxHeightSpreadPercent: null } };
  expect(readRequirements(lifted)).toEqual(lifted);
});

test('data of a later version is refused, and not misread', () => {
  const later = { ...requirements, version: DATA_VERSION + 1 };
  for (const read of [
    () => readRequirements(later),
    () => readSettings(later),
    () => sheetUnpacker(Uint8Array.of(DATA_VERSION + 1)),
  ]) {
    expect(refusal(read)).toMatchObject({ code: 'CONFLICT', message: expect.stringContaining('Upgrade Aircore') });
  }
});

test('sets come back whole, and take about the room of three coils', () => {
  const construction = {
    lossModel: 'DETAILED',
    thermalModel: 'PHYSICAL',
    scatter: { ductMm: 0.3, heightPercent: 0.5 },
  };
  const front = (arrangement) =>
    [800, 850].map((innerDiameterMm) =>
      analyze({ construction, arrangement }, { ...TABLE_3_WINDING, innerDiameterMm }),
    );
  const sets = front({ layout: 'STACKED' });
  const { shared, own } = packSheets(sets);
  expect(own.map(sheetUnpacker(shared))).toEqual(sets);
  expect(own[0].length).toBeLessThan(3.4 * packSheets(front(null)).own[0].length);
});
