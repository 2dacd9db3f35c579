import { read, utils } from '@e965/xlsx';
import { storeDesigns } from '../../../src/catalog/designs/store';
import { MAX_PAGE_SIZE } from '../../../src/catalog/paging';
import { analyzeWinding } from '../../../src/reactor/analysis';
import { resolveRequirements } from '../../../src/reactor/requirements';
import { RATING } from '../../files/support';
import { startApp } from '../../support/app';
import { TABLE_3_WINDING } from '../../support/paper';
import { STACK_REQUIREMENTS } from '../../support/stack';

const FILE = '{ fileName mediaType contentBase64 }';
const PRICES = 'prices: { aluminumPerKg: 3, lossPerKw: 4000 }';
const ADD =
  'mutation ($specificationId: ID!, $name: String, $winding: WindingInput!) { addDesign(specificationId: $specificationId, name: $name, winding: $winding) { id massKg lossW } }';
const IMPORT = `mutation ($input: ImportDesignsInput!) { importDesigns(input: $input) {
  errors { message } designs { isDuplicate design { id name massKg lossW specification { name } } } } }`;
const LOOSE = {
  maxInductanceErrorPercent: 50,
  minInductanceErrorPercent: -50,
  minCurrentDensityAPerMm2: 0.1,
  maxCurrentDensityAPerMm2: 9,
  maxTemperatureRiseK: 300,
  maxHeightSpreadPercent: null,
};
const THICK = {
  innerDiameterMm: 830,
  encapsulations: TABLE_3_WINDING.encapsulations.map((each) => ({
    ...each,
    wireDiameterMm: each.wireDiameterMm * 1.1,
  })),
};

let app, projectId, specificationId, light, heavy;
beforeAll(async () => {
  app = await startApp();
  projectId = await app.createProject('=Project');
  specificationId = await app.specify({ rating: RATING, limits: LOOSE }, { projectId, name: '串联电抗器' });
  light = await app.gql(ADD, { specificationId, name: 'Light', winding: TABLE_3_WINDING });
  heavy = await app.gql(ADD, { specificationId, name: 'Heavy', winding: THICK });
});
afterAll(() => app.stop());

const calls = () => [
  `exportSheet(designId: "${light.id}")`,
  `exportFront(specificationId: "${specificationId}")`,
  `exportDesignComparison(baselineId: "${light.id}", candidateId: "${heavy.id}")`,
];

async function rowsOf(call, client = app) {
  const { Sheets } = read(Buffer.from((await client.gql(`{ ${call} ${FILE} }`)).contentBase64, 'base64'));
  return utils.sheet_to_json(Object.values(Sheets)[0]);
}

describe.each(['XLSX', 'CSV'])('as %s', (format) => {
  test.each([
    ['LOSS_FACTOR', {}],
    ['DETAILED', { harmonics: [{ order: 5, currentA: 30 }], shortCircuit: { currentA: 3000, durationS: 2 } }],
  ])('a %s sheet is a duplicate at home, and the same design in another project', async (lossModel, duty) => {
    const home = await app.createProject();
    const id = await app.specify(
      { rating: RATING, construction: { lossModel }, duty },
      { projectId: home, name: 'Filter' },
    );
    const design = await app.gql(ADD, { specificationId: id, name: '=A1', winding: TABLE_3_WINDING });
    const { fileName, contentBase64 } = await app.gql(
      `{ exportSheet(designId: "${design.id}", format: ${format}) ${FILE} }`,
    );
    const importTo = (to) => app.gql(IMPORT, { input: { projectId: to, fileName, contentBase64 } });

    expect(await importTo(home)).toMatchObject({ errors: [], designs: [{ isDuplicate: true, design }] });
    const same = { name: '=A1', massKg: design.massKg, lossW: design.lossW, specification: { name: 'Filter' } };
    expect((await importTo(await app.createProject())).designs).toMatchObject([{ isDuplicate: false, design: same }]);
  });

  test('a front is lightest first', async () => {
    expect(await rowsOf(`exportFront(specificationId: "${specificationId}", format: ${format})`)).toMatchObject([
      {
        Design: 'Light',
        'Mass (kg)': light.massKg,
        Specification: '串联电抗器',
        Project: format === 'CSV' ? "'=Project" : '=Project',
      },
      { Design: 'Heavy', 'Loss (W)': heavy.lossW },
    ]);
  });

  test('a search result keeps its filter and order', async () => {
    const rows = await rowsOf(
      `exportDesigns(filter: { projectIds: ["${projectId}"] }, orderBy: LOWEST_LOSS, format: ${format})`,
    );
    expect(rows.map(({ Id }) => Id)).toEqual([heavy.id, light.id]);
  });

  test('a comparison has its break-even cost and totals', async () => {
    const figures = {
      'Break-even cost per kW of loss': expect.closeTo(
        (3000 * (heavy.massKg - light.massKg)) / (light.lossW - heavy.lossW),
        6,
      ),
    };
    expect(
      await rowsOf(`exportComparison(filter: { projectIds: ["${projectId}"] }, ${PRICES}, format: ${format})`),
    ).toMatchObject([
      { ...figures, 'Material-saving design': 'Light', 'Loss-saving source': 'FRONT_END' },
      { ...figures, Project: 'Total' },
    ]);
  });

  test('two designs stand side by side', async () => {
    const rows = await rowsOf(
      `exportDesignComparison(baselineId: "${light.id}", candidateId: "${heavy.id}", format: ${format})`,
    );
    expect(rows).toContainEqual({
      Figure: 'Loss (W)',
      Baseline: light.lossW,
      Candidate: heavy.lossW,
      'Candidate less baseline': heavy.lossW - light.lossW,
    });
  });
});

test('lists and comparisons carry the works cost where there are prices, and the second opinion', async () => {
  const ownProject = await app.createProject();
  const { prices } = STACK_REQUIREMENTS;
  const id = await app.specify({ rating: RATING, limits: LOOSE, prices }, { projectId: ownProject });
  const priced = await app.gql(ADD, { specificationId: id, winding: TABLE_3_WINDING });
  const { sheet } = await app.gql(`{ design(id: "${priced.id}") { sheet { worksCost secondOpinion { lossW } } } }`);

  const cost = { 'Works cost': sheet.worksCost };
  expect(await rowsOf(`exportDesigns(filter: { projectIds: ["${ownProject}"] })`)).toMatchObject([cost]);
  expect(await rowsOf(`exportFront(specificationId: "${id}")`)).toMatchObject([
    { ...cost, 'Factory basis: loss (W)': sheet.secondOpinion.lossW },
  ]);
  expect(await rowsOf(`exportDesignComparison(baselineId: "${light.id}", candidateId: "${priced.id}")`)).toContainEqual(
    {
      Figure: 'Works cost',
      Candidate: sheet.worksCost,
    },
  );
});

test('a search result goes on past one page', async () => {
  const ownProject = await app.createProject();
  const id = await app.specify({ rating: RATING }, { projectId: ownProject });
  const sheet = analyzeWinding(resolveRequirements({ rating: RATING }), TABLE_3_WINDING);
  const ids = await storeDesigns(
    app.database.prisma,
    { id },
    Array(MAX_PAGE_SIZE + 1).fill({ sheet, origin: 'ADDED' }),
  );
  const rows = await rowsOf(`exportDesigns(filter: { projectIds: ["${ownProject}"] }, format: CSV)`);
  expect(rows.map(({ Id }) => Id).sort()).toEqual(ids.sort());
});

test('a stranger gets nothing, and a viewer everything', async () => {
  const user = await app.createUser();
  for (const call of calls()) expect((await user.refusal(`{ ${call} ${FILE} }`)).code).toBe('NOT_FOUND');
  expect(await rowsOf('exportDesigns', user)).toEqual([]);
  expect(await rowsOf('exportComparison', user)).toMatchObject([{ Project: 'Total', 'Extra mass (kg)': 0 }]);
  await app.setMember(projectId, user.userId, 'VIEWER');
  for (const call of calls()) expect((await user.gql(`{ ${call} ${FILE} }`)).fileName).toMatch(/\.xlsx$/);
});

test('one request cannot ask for many files', async () => {
  const aliases = Array.from({ length: 11 }, (_, index) => `f${index}: exportDesigns { fileName }`);
  expect((await app.refusal(`{ ${aliases.join(' ')} }`)).code).toBe('LIMIT_EXCEEDED');
});
