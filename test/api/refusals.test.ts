import { startApp } from '../support/app';

let app;
beforeAll(async () => (app = await startApp()));
afterAll(() => app.stop());

test.each(['"2026-03-01"', '"2026-03-01T09:30:00"', '20260301'])(
  'the time %s is refused with the form',
  async (min) => {
    const refusal = { code: 'BAD_USER_INPUT', message: expect.stringContaining('such as "2026-03-01T09:30:00.000Z"') };
    const search = (value) => `{ designs(filter: { createdAt: { min: ${value} } }) { totalCount } }`;
    expect(await app.refusal(search(min))).toEqual(refusal);
    expect(await app.refusal(`query ($min: DateTime) ${search('$min')}`, { min: JSON.parse(min) })).toEqual(refusal);
  },
);

test.each([
  [0, 'BAD_USER_INPUT'],
  [101, 'LIMIT_EXCEEDED'],
])('%d strands are refused with %s', async (strands, code) => {
  const refusal = await app.refusal(`{ analyzeWinding(
    requirements: { rating: { inductanceMh: 9.2, currentA: 30 } }
    winding: { innerDiameterMm: 827, encapsulations: [{ wireDiameterMm: 3, strands: ${strands}, layers: [{ turns: 9 }] }] }
  ) { massKg } }`);
  expect(refusal).toMatchObject({ code, field: 'winding.encapsulations[0].strands' });
});
