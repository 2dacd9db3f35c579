import { truncateSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { Command } from 'commander';
import { getNamedType, isObjectType } from 'graphql';
import { apiSchema } from '../../src/api/schema';
import { addRequirementFlags, requirementsFromFlags } from '../../src/cli/requirement-flags';
import { resolveRequirements } from '../../src/reactor/requirements';
import { csv, HEADER, LAYERS, TABLE_3_PATH, withCell, xlsx } from '../files/support';
import { cleanUp, runAircore, scratchFolder } from '../support/process';

const RATED = ['--voltage-v', '317.5', '--inductance-mh', '6.42'];
const analyze = (...args) => runAircore(['analyze', ...args]);
const saved = (name, content) => {
  const file = path.join(scratchFolder(), name);
  writeFileSync(file, content);
  return file;
};
afterAll(cleanUp);

function expectFieldsOf(type, value) {
  if (!isObjectType(type) || value === null) return;
  // `requirementValues` only repeats the requirements as texts for a page.
  const fields = Object.values(type.getFields()).filter(
    ({ args, name }) => args.length === 0 && name !== 'requirementValues',
  );
  expect(Object.keys(value).sort()).toEqual(fields.map(({ name }) => name).sort());
  for (const field of fields)
    for (const item of [value[field.name]].flat()) expectFieldsOf(getNamedType(field.type), item);
}

test("--json is the API's CalculationSheet, and a broken limit is no failure", async () => {
  const { code, stdout } = await analyze(TABLE_3_PATH, ...RATED, '--json');
  const sheet = JSON.parse(stdout);
  expect(code).toBe(0);
  expect(sheet).toMatchObject({
    massKg: expect.closeTo(78.503, 3),
    lossW: expect.closeTo(1615, 0),
    violations: [{ limit: 'maxInductanceErrorPercent' }],
  });
  expectFieldsOf(apiSchema().getType('CalculationSheet'), sheet);
});

test('the text shows detailed losses and the stray field, and --output reads back', async () => {
  const output = path.join(scratchFolder(), 'sheet.xlsx');
  const flags = ['--loss-model', 'DETAILED', '--field-at-mm', '0,0', '--flux-density-mt', '1', '--output', output];
  const { stdout, stderr } = await analyze(TABLE_3_PATH, ...RATED, ...flags);
  expect(stdout).toMatch(/Eddy loss \(W\) +13\.0/);
  expect(stdout).toMatch(/ 16\.19\d+\n/);
  expect(stdout).toContain('Along the axis');
  expect(stderr).toContain('differs: row 2');
  expect(JSON.parse((await analyze(output, '--json')).stdout).losses.eddyW).toBeCloseTo(13, 1);
  expect((await analyze(output, '--output', output)).stderr).toContain('--overwrite');
});

test('several designs give a list, and --design one of them', async () => {
  const file = saved(
    'many.xlsx',
    xlsx({ A: [HEADER, ...LAYERS], B: [HEADER, ...LAYERS.slice(0, 5)], C: withCell(4, 5, 'x') }),
  );
  const all = await analyze(file, ...RATED, '--json');
  expect(JSON.parse(all.stdout).map(({ name }) => name)).toEqual(['A', 'B']);
  expect(all.stderr).toContain('error: sheet "C", row 4, column F');
  expect(JSON.parse((await analyze(file, ...RATED, '--json', '--design', 'B')).stdout).layerCount).toBe(5);
});

test('what cannot be computed ends with 1 and its cause', async () => {
  const huge = saved('huge.csv', '');
  truncateSync(huge, 2 ** 32);
  const cases = [
    [[saved('bad.csv', csv(withCell(4, 5, 'x'))), ...RATED], 'row 4, column F'],
    [['missing.csv', ...RATED], 'missing.csv does not exist'],
    [[huge, ...RATED], 'larger than 5 MB'],
    [[TABLE_3_PATH], 'has no rating'],
    [[TABLE_3_PATH, ...RATED, '--harmonic', '5:30'], /--harmonic .*--loss-model/],
    [[TABLE_3_PATH, ...RATED, '--current-a', '6,4'], 'decimal point'],
  ];
  for (const [args, cause] of cases) {
    expect(await analyze(...args)).toEqual({ code: 1, stdout: '', stderr: expect.stringMatching(cause) });
  }
});

test('flags give requirements, and only those that were typed', () => {
  const parse = (line) =>
    requirementsFromFlags(addRequirementFlags(new Command()).parse(line.split(' '), { from: 'user' }).opts());
  expect(parse('--power-kvar 50')).toEqual({ rating: { powerKvar: 50 } });
  const flags =
    `${RATED.join(' ')} --loss-model detailed --harmonic 5:30 --harmonic 550Hz:10 --spider-arms none --wire-diameters-mm 2,2.5 ` +
    '--min-inductance-error-percent -3 --max-current-density-a-per-mm2 2 --short-circuit-current-a 3000 --short-circuit-duration-s 2';
  expect(resolveRequirements(parse(flags))).toMatchObject({
    limits: { minInductanceErrorPercent: -3, maxCurrentDensityAPerMm2: 2 },
    construction: { lossModel: 'DETAILED', spiderArms: null, wireDiametersMm: [2, 2.5] },
    duty: {
      harmonics: [{ frequencyHz: 250, currentA: 30 }, { order: 11 }],
      shortCircuit: { currentA: 3000, durationS: 2 },
    },
  });
});
