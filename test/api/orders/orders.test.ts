import { apiClient } from '../../support/client';
import { startApp } from '../../support/app';

const ORDER = { kind: 'SERIES', systemVoltageKv: 10, bankPowerKvar: 3000, reactancePercent: 6 };
const texts = (values) => Object.entries(values).map(([path, text]) => ({ path, text }));
const TYPED = {
  'order.kind': 'current-limiting',
  'order.systemVoltageKv': '13,800 V',
  'order.currentA': '1,200',
  'order.reactanceOhm': '0.5 ohm',
  'order.maxHeightMm': '70 in',
};

const SPECIFY = `mutation ($form: SpecificationFormInput!, $settings: RunSettingsInput) { specify(form: $form, settings: $settings) {
  run { number settings { objective } } specification { id name coilCount project { id } typedValues { path text }
  shopVersion { number } requirements { limits { maxHeightMm } construction { ductWidthMm } } } } }`;
const CHECK = `query ($form: SpecificationFormInput!) { checkSpecification(form: $form) { problems { field message } derivation { message } } }`;
const CREATE_SHOP = 'mutation ($input: CreateShopInput!) { createShop(input: $input) { id } }';
const REVISE = 'mutation ($id: ID!, $input: ReviseShopInput!) { reviseShop(id: $id, input: $input) { number } }';
const UPDATE = 'mutation ($id: ID!, $input: UpdateShopInput!) { updateShop(id: $id, input: $input) { owner { id } } }';
const CREATE = `mutation ($input: CreateSpecificationInput!) { createSpecification(input: $input) {
  id customer quantity coilCount lossPerKw order { kind quantity } derivation { code } rating { currentA } } }`;

let app;
beforeAll(async () => (app = await startApp()));
afterAll(() => app.stop());

const counts = () =>
  Promise.all(['project', 'specification', 'run'].map((table) => app.database.prisma[table].count()));
const newShop = async (client, values) =>
  (await client.gql(CREATE_SHOP, { input: { name: crypto.randomUUID(), values: texts(values) } })).id;

test('a specification keeps its order, and is found by its order number', async () => {
  const input = { projectId: await app.createProject(), name: 'Bank', customer: ' Acme ', orderNumber: 'PO-77' };
  const stored = await app.gql(CREATE, { input: { ...input, order: { ...ORDER, quantity: 2, lossPerKw: 4000 } } });
  expect(stored).toMatchObject({
    customer: 'Acme',
    coilCount: 6,
    lossPerKw: 4000,
    order: { kind: 'SERIES', quantity: 2 },
  });
  expect(stored.derivation).toContainEqual({ code: 'CAPACITOR_VOLTAGE' });
  expect((await app.gql('{ specifications(filter: { text: "po-77", kind: SERIES }) { nodes { id } } }')).nodes).toEqual(
    [{ id: stored.id }],
  );

  const changed = await app.gql(
    `mutation { updateSpecification(id: "${stored.id}", input: { quantity: 5, lossPerKw: null }) { customer coilCount lossPerKw } }`,
  );
  expect(changed).toEqual({ customer: 'Acme', coilCount: 15, lossPerKw: null });
  const other = { ...input, order: ORDER, requirements: { rating: { powerKvar: 50, voltageV: 317.5 } } };
  expect(await app.refusal(CREATE, { input: other })).toMatchObject({ field: 'requirements.rating' });
  expect(await app.refusal(CREATE, { input })).toMatchObject({ field: 'requirements' });
});

test('a form that is refused stores nothing, and one that is sent twice makes one project', async () => {
  const [before, form] = [await counts(), { values: texts(TYPED) }];
  expect(await app.refusal(SPECIFY, { form, settings: { populationSize: -1 } })).toMatchObject({
    field: 'settings.populationSize',
  });
  expect(await counts()).toEqual(before);

  const [first, second] = await Promise.all([1, 2].map(() => app.gql(SPECIFY, { form, settings: {} })));
  expect(await counts()).toEqual([before[0] + 1, before[1] + 1, before[2] + 2]);
  expect(second.specification).toEqual(first.specification);
  expect(first.specification).toMatchObject({
    name: 'Current-limiting reactor, 13.8 kV, 1200 A, 0.5 Ω',
    requirements: { limits: { maxHeightMm: 1778 } },
  });
  const copy = await app.gql(SPECIFY, { form: { values: first.specification.typedValues } });
  expect(copy).toEqual({ specification: first.specification, run: null });
});

test('a check lists all faults, in the caller’s language', async () => {
  const values = texts({
    ...TYPED,
    'order.currentA': '700 800 900',
    'order.reactanceOhm': '',
    'limits.maxWireSizes': '0',
  });
  const { problems } = await app.gql(CHECK, { form: { values, customer: 'a\nb' } });
  expect(problems.map(({ field }) => field)).toEqual([
    'order.currentA',
    'order.reactanceOhm',
    'limits.maxWireSizes',
    'customer',
  ]);
  expect(await app.refusal(CHECK, { form: { values: texts({ ['__proto__.x']: '1' }) } })).toMatchObject({
    field: 'values',
  });

  const answer = await fetch(`${app.url}/graphql`, {
    method: 'POST',
    headers: { authorization: `Bearer ${app.token}`, 'content-type': 'application/json', 'aircore-language': 'zh-CN' },
    body: JSON.stringify({ query: CHECK, variables: { form: { values: texts(TYPED) } } }),
  });
  expect((await answer.json()).data.checkSpecification.derivation[0].message).toBe(
    '线圈端电压为 0.5 Ω × 1200 A = 600 V。',
  );
});

test('a specification copies the latest profile, and later versions leave it alone', async () => {
  const shopId = await newShop(app, { 'construction.ductWidthMm': '20', 'prices.conductorPerKg': '4' });
  const form = { values: texts(TYPED), shopId };
  const { specification, run } = await app.gql(SPECIFY, { form, settings: {} });
  expect(run.settings.objective).toBe('WORKS_COST');

  const input = { values: texts({ 'construction.ductWidthMm': '3 cm' }), basedOn: 1 };
  expect(await app.gql(REVISE, { id: shopId, input })).toEqual({ number: 2 });
  expect(await app.refusal(REVISE, { id: shopId, input })).toMatchObject({ code: 'CONFLICT' });
  expect(await app.gql(REVISE, { id: shopId, input: { values: input.values } })).toEqual({ number: 2 });
  const ducts = '{ shopVersion { number } requirements { construction { ductWidthMm } } }';
  expect([
    await app.gql(`{ specification(id: "${specification.id}") ${ducts} }`),
    (await app.gql(SPECIFY, { form })).specification,
  ]).toMatchObject(
    [
      [1, 20],
      [2, 30],
    ].map(([number, ductWidthMm]) => ({ shopVersion: { number }, requirements: { construction: { ductWidthMm } } })),
  );
  const events = await app.database.prisma.auditEvent.findMany({
    where: { subjectId: shopId },
    orderBy: { id: 'asc' },
  });
  expect(events.map(({ action }) => action)).toEqual(['SHOP_CREATED', 'SHOP_CHANGED']);
  expect(events[1].changes).toContainEqual({ field: 'prices.conductorPerKg', from: '4', to: null });
});

test('every user copies a profile, and only its owner or an administrator changes it', async () => {
  const [owner, other] = [await app.createUser(), await app.createUser()];
  const id = await newShop(owner, { 'construction.mandrelDiametersMm': '700 800 900' });
  const query = `query ($order: OrderInput!) { requirementsForOrder(order: $order, shopId: "${id}") { construction { mandrelDiametersMm } } }`;
  expect(await other.gql(query, { order: ORDER })).toEqual({ construction: { mandrelDiametersMm: [700, 800, 900] } });
  expect(await apiClient(app.url).refusal('{ shops { id } }')).toMatchObject({ code: 'UNAUTHENTICATED' });
  expect(await other.refusal(REVISE, { id, input: { values: [] } })).toMatchObject({ code: 'FORBIDDEN' });
  expect(await other.refusal(UPDATE, { id, input: { ownerId: other.userId } })).toMatchObject({ code: 'FORBIDDEN' });
  expect(await owner.refusal(REVISE, { id, input: { values: texts({ 'rating.currentA': '1' }) } })).toMatchObject({
    field: 'values',
  });

  const { specification } = await other.gql(SPECIFY, { form: { values: texts(TYPED), shopId: id } });
  await app.gql(UPDATE, { id, input: { ownerId: other.userId } });
  await other.gql(UPDATE, { id, input: { archived: true, name: 'East' } });
  const { typedValues } = await other.gql(`{ specification(id: "${specification.id}") { typedValues { text } } }`);
  expect(typedValues).toContainEqual({ text: '700 800 900' });
  expect(await other.refusal(query, { order: ORDER })).toMatchObject({ code: 'CONFLICT', field: 'shopId' });
  expect(await owner.refusal(CREATE_SHOP, { input: { name: 'EAST', values: [] } })).toMatchObject({
    code: 'CONFLICT',
    field: 'name',
  });
});
