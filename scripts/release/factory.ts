// The way from an order to a tested unit, for the database that a release freezes.
import { waitForStatus, type Server } from '../support/server';

const SHOP = {
  'construction.mandrelDiametersMm': '600 700 800',
  'prices.conductorPerKg': '4',
  'prices.resinPerKg': '7',
  'prices.spiderPerKg': '5',
  'prices.perEncapsulation': '60',
  'prices.perKmWound': '15',
  'prices.perWireSize': '40',
};
const ORDER = {
  'order.kind': 'SERIES',
  'order.systemVoltageKv': '10',
  'order.bankPowerKvar': '3000',
  'order.reactancePercent': '6',
  'order.layout': 'STACKED',
  quantity: '2',
  lossPerKw: '4000',
  'construction.conductor': 'COPPER',
  'prices.conductorPerKg': '11',
};
const SETTINGS = { objective: 'WORKS_COST', populationSize: 24, archiveSize: 3, generations: 10, seed: 1 };
const COIL = 'encapsulations { wireDiameterMm strands layers { turns } }';

function typed(values: Record<string, string>): { path: string; text: string }[] {
  return Object.entries(values).map(([path, text]) => ({ path, text }));
}

async function addShop(server: Server): Promise<string> {
  const create = 'mutation ($input: CreateShopInput!) { createShop(input: $input) { id } }';
  const { id } = await server.ask(create, { input: { name: 'Hall 2', values: typed(SHOP) } });
  await server.ask('mutation ($id: ID!, $input: ReviseShopInput!) { reviseShop(id: $id, input: $input) { id } }', {
    id,
    input: { note: 'Dearer wire', values: typed({ ...SHOP, 'prices.conductorPerKg': '4.4' }) },
  });
  return id;
}

/** Gives the id of the cheapest design. */
async function searchOrder(server: Server, projectId: string, shopId: string): Promise<string> {
  const form = { projectId, shopId, customer: '华东电网', orderNumber: 'A-17', values: typed(ORDER) };
  const { run } = await server.ask<{ run: { id: string } }>(
    'mutation ($form: SpecificationFormInput!, $settings: RunSettingsInput) { specify(form: $form, settings: $settings) { run { id } } }',
    { form, settings: SETTINGS },
  );
  await waitForStatus(server, run.id, 'COMPLETED');
  const { front } = await server.ask<{ front: { id: string }[] }>(`{ run(id: "${run.id}") { front { id } } }`);
  return front[0].id;
}

async function revise(server: Server, parentId: string): Promise<string> {
  type Phase = { innerDiameterMm: number; encapsulations: unknown };
  const { sheet } = await server.ask<{ sheet: { set: { phases: Phase[] } } }>(
    `{ design(id: "${parentId}") { sheet { set { phases { innerDiameterMm ${COIL} } } } } }`,
  );
  const [outer, middle] = sheet.set.phases;
  const winding = { ...outer, middle: middle.encapsulations };
  const mutation = `mutation ($winding: WindingInput!) { reviseDesign(parentId: "${parentId}", winding: $winding, name: "As wound") { id } }`;
  return (await server.ask(mutation, { winding })).id;
}

async function recordTests(server: Server, designId: string): Promise<void> {
  const record = async (input: object): Promise<string> => {
    const mutation = 'mutation ($input: TestRecordInput!) { recordTest(input: $input) { id } }';
    return (await server.ask(mutation, { input: { designId, middleCoil: false, ...input } })).id;
  };
  await record({
    serialNumber: '26-001',
    testedOn: '2026-12-01',
    inductanceMh: 6.6,
    dcResistance: { resistanceOhm: 0.05, temperatureC: 18 },
    loss: { lossW: 1500, temperatureC: 18 },
    heatRun: { currentA: 220, ambientTemperatureC: 22, meanRiseK: 80 },
  });
  const mistyped = await record({ serialNumber: '26-002', inductanceMh: 66 });
  await server.ask(`mutation { withdrawTestRecord(id: "${mistyped}", reason: "Mistyped") { id } }`);
}

export async function addFactory(server: Server, editor: { id: string; token: string }): Promise<void> {
  const project = await server.ask(
    'mutation { createProject(input: { name: "Order A-17", companyRole: VIEWER }) { id } }',
  );
  await server.ask(
    `mutation { setProjectMember(projectId: "${project.id}", userId: "${editor.id}", role: EDITOR) { id } }`,
  );
  await server.ask(`mutation { requireApproval(projectId: "${project.id}", required: true) { id } }`);
  const cheapest = await searchOrder(server, project.id, await addShop(server));
  await server.ask(`mutation { selectDesign(designId: "${cheapest}", intent: LOWEST_COST) { id } }`);
  const wound = await revise(server, cheapest);
  for (const id of [cheapest, wound]) {
    await server.request(`mutation { releaseDesign(designId: "${id}", supersede: true) { id } }`, {}, editor.token);
    await server.ask(`mutation { approveRelease(designId: "${id}") { id } }`);
  }
  await recordTests(server, wound);
  await server.ask(
    'mutation { saveImportTemplate(name: "Old cards", mapping: { columns: [{ header: "Wdg.", meaning: "turns" }] }) { name } }',
  );
}
