import { readFileSync } from 'node:fs';
import { utils, write } from '@e965/xlsx';
import fc from 'fast-check';
import { describeProblem } from '../../src/files/problems';
import { readTestRecords } from '../../src/files/test-records';
import { packagePath } from '../../src/paths';

async function read(content, options?) {
  const { records, errors, warnings } = await readTestRecords(Buffer.from(content), options);
  return {
    tests: records.map(({ test }) => test),
    errors: errors.map(describeProblem),
    warnings: warnings.map(describeProblem),
  };
}

test('the example reads whole', async () => {
  const { tests, ...problems } = await read(readFileSync(packagePath('examples/test-records.csv')));
  expect(problems).toEqual({ errors: [], warnings: [] });
  expect(tests[0]).toMatchObject({
    serialNumber: '0041',
    builtOn: '2024-03-04',
    testedOn: '2024-03-25',
    dcResistance: { temperatureC: 18.5 },
    heatRun: { currentA: 157.5, ambientTemperatureC: 21 },
  });
  expect(tests[1]).not.toHaveProperty('heatRun');
});

const READING = {
  serialNumber: 'A1',
  testedOn: '2024-03-25',
  inductanceMh: 6.5,
  dcResistance: { resistanceOhm: 0.0546, temperatureC: 20 },
  loss: { lossW: 1470, temperatureC: 20 },
};

test.each([
  'Routine tests\n\nS/N;Date;L [H];R [mΩ];Losses [kW];Temp. [°C]\nA1;25.03.2024;0,0065;54,6;1,47;20\nMean;;0,0065;54,6;1,47;20',
  '出厂编号,试验日期,电感/mH,直流电阻(mΩ),温度(℃),损耗(W),温度(℃)\nA1,2024年3月25日,6.5,54.6,20,1470,20',
  'Serial No.\tTest date\tInductance\tDC resistance at 20 °C\tLoss at 20 °C\nA1\t3/25/2024\t6500 µH\t54.6 mΩ\t1.47 kW',
  'Serial,Tested,Inductance,Resistance,Loss,Temperature,Rise\n,,mH,ohm,W,°C,K\nA1,25-Mar-24,6.5,0.0546,"1,470",20,n/a',
  'serialNumber,testedOn,inductanceMh,resistanceOhm,lossW,temperatureC\nA1,2024-03-25T10:00:00,6.5,0.0546,1470,20',
])('reads %j', async (text) => expect(await read(text)).toMatchObject({ tests: [READING], errors: [] }));

test.each(['xlsx', 'xls', 'ods'])('reads the dates of a workbook in %s', async (bookType) => {
  const sheet = utils.aoa_to_sheet([
    ['Serial number', 'Built on'],
    [41, { t: 'n', v: 35915, z: 'yyyy/mm/dd' }],
  ]);
  expect((await read(write(utils.book_new(sheet), { type: 'buffer', bookType }))).tests).toEqual([
    { serialNumber: '41', builtOn: '1998-04-30' },
  ]);
});

test.each([
  ['Serial,Date\nA,03/04/2024', 'row 2, column B: "03/04/2024" is no day, or can be read in more than one way'],
  ['Serial,Date\nA,2024-02-30', 'row 2, column B: "2024-02-30" is no day'],
  ['Serial;Loss (W)\nA;1.470', 'row 2, column B: "1.470" can be read two ways'],
  ['Serial,Loss (hp)\nA,2', 'row 1, column B: The unit of "Loss (hp)"'],
  ['Serial,Inductance (mH)\nA,6,5', 'row 2: This row has more fields'],
  ['Serial,Inductance (mH)\nA,OK', 'row 2, column B: "OK" is not a number'],
  ['Serial,L,Inductance\nA,1,2', 'row 1, column C: The column "Inductance" repeats'],
  ['Serial,Loss,Rise,Current\nA,1,2,3', 'row 1, column D: The column "Current" does not say'],
  ['Turns,Wire\n80,3', 'No header was found'],
])('%j is refused', async (text, message) =>
  expect((await read(text)).errors).toEqual([expect.stringContaining(message)]),
);

test('says what it assumes or leaves out', async () => {
  expect((await read('Serial,Inductance,Loss limit\nA,6.5,1500\nChecked by Li')).warnings).toEqual([
    'row 1, column C: The column "Loss limit" is not understood, and is left out.',
    'row 1, column B: Inductance has no unit, and is taken to be in mH.',
    'row 3: This row has text in the column of serial numbers alone, so it may be a remark. It is left out.',
  ]);
});

test('days in any one form read as they were meant, or are refused', async () => {
  const forms = ['Y-M-D', 'Y/M/D', 'D.M.Y', 'D/M/Y', 'M/D/Y', 'D-M-Y', 'YMD', 'y-M-D', 'D.M.y', 'M/D/y'];
  const days = fc
    .date({ min: new Date('1960-01-01'), max: new Date('2024-12-31'), noInvalidDate: true })
    .map((date) => date.toISOString().slice(0, 10));
  const agrees = fc.asyncProperty(
    fc.constantFrom(...forms),
    fc.array(days, { minLength: 1, maxLength: 4 }),
    async (form, meant) => {
      const written = meant.map((day) =>
        form.replace(
          /[YyMD]/g,
          (part) => ({ Y: day.slice(0, 4), y: day.slice(2, 4), M: day.slice(5, 7), D: day.slice(8) })[part],
        ),
      );
      const { tests, errors } = await read(['Serial,Built', ...written.map((text) => `A,${text}`)].join('\n'));
      if (errors.length === 0) expect(tests.map(({ builtOn }) => builtOn)).toEqual(meant);
    },
  );
  await fc.assert(agrees, { numRuns: 200, seed: 1 });
});
