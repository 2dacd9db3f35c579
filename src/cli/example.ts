import { readFileSync } from 'node:fs';
import type { Actor } from '../catalog/access';
import { createProject } from '../catalog/projects';
import { createShop } from '../catalog/shops/shops';
import type { SpecificationForm } from '../catalog/specification-form';
import type { Database } from '../db/database';
import { Findings } from '../files/problems';
import type { FieldText } from '../files/typed/fields';
import { readOrderFile } from '../files/typed/order-file';
import { english } from '../i18n';
import { packagePath } from '../paths';
import { followRun } from '../runs/progress';
import { specify } from '../runs/specify';
import type { ArchivePoint } from '../search';

const PROJECT = {
  name: 'Example',
  description: 'The reactor of Zhang, Zhao, Chen and Ma, Proceedings of the CSEE, 2010, no. 18.',
};
const SHOP_NAME = 'Example shop';

const texts = (values: Record<string, string>): FieldText[] =>
  Object.entries(values).map(([path, text]) => ({ path, text }));

const PAPER_RATING = texts({ 'rating.powerKvar': '50', 'rating.voltageV': '317.5', 'rating.inductanceMh': '6.42' });
/** The bank that the paper's reactor belongs to. */
const PAPER_ORDER = texts({
  'order.kind': 'SERIES',
  'order.systemVoltageKv': '10',
  'order.capacitorVoltageKv': '11',
  'order.bankPowerKvar': '3000',
  'order.reactancePercent': '5',
  lossPerKw: '400',
});

interface Watching {
  /** Wait for each run and print its front's ends. Without a worker, that might be for ever. */
  follow: boolean;
  signal: AbortSignal;
}

function describe({ massKg, lossW, worksCost, encapsulationCount, layerCount }: ArchivePoint): string {
  const cost = worksCost == null ? '' : `, works cost ${worksCost.toFixed(0)}`;
  return `${massKg.toFixed(1).padStart(5)} kg, ${lossW.toFixed(0)} W${cost} (${layerCount} layers in ${encapsulationCount} encapsulations)`;
}

async function optimize(
  database: Database,
  actor: Actor,
  form: SpecificationForm,
  what: string,
  { follow, signal }: Watching,
): Promise<void> {
  const { run } = await specify(database, actor, { form, settings: { seed: 1 } }, english);
  if (!follow || !run) return;
  console.log(`Optimizing ${what} into the project "${PROJECT.name}"…`);
  let front: ArchivePoint[] = [];
  for await (const { generation } of followRun(database, run.id, null, signal)) front = generation?.archive ?? front;
  if (front.length === 0 || signal.aborted) return;
  console.log(`The front has ${front.length} designs.`);
  console.log(`  ${front[0].worksCost == null ? 'Lightest' : 'Cheapest'}:    ${describe(front[0])}`);
  console.log(`  Lowest loss: ${describe(front[front.length - 1])}`);
}

/** A team's own shops are left alone: the example then goes without prices. */
async function exampleShopId(database: Database, actor: Actor): Promise<string | undefined> {
  const shops = await database.prisma.shop.findMany();
  if (shops.length > 0) return shops.find(({ name, archivedAt }) => name === SHOP_NAME && !archivedAt)?.id;
  const terms = await readOrderFile(readFileSync(packagePath('examples', 'shop.txt')), undefined, new Findings());
  const values = terms.map(({ fields, text }) => ({ path: fields[0].path, text }));
  const note = 'The prices only illustrate, and are in no currency.';
  return (await createShop(database, actor, { name: SHOP_NAME, note, values })).id;
}

/**
 * Optimizes the paper's reactor, and the order for it, into an "Example" project. Where there are projects already,
 * it only adds the order to an example that lacks one.
 */
export async function makeExample(database: Database, actor: Actor, watching: Watching): Promise<void> {
  const { prisma } = database;
  if (!(await prisma.project.findFirst())) {
    const { id: projectId } = await createProject(database, actor, PROJECT);
    const form = { projectId, name: 'Series reactor, 50 kvar', basis: 'PAPER' as const, values: PAPER_RATING };
    await optimize(database, actor, form, 'the paper’s 50 kvar reactor', watching);
  }
  const lacking = { ...PROJECT, archivedAt: null, specifications: { none: { kind: { not: null } } } };
  const project = await prisma.project.findFirst({ where: lacking });
  if (!project || watching.signal.aborted) return;
  const form = { projectId: project.id, shopId: await exampleShopId(database, actor), values: PAPER_ORDER };
  await optimize(database, actor, form, 'the order for it (10 kV, 3000 kvar, 5 %) on the factory basis', watching);
}
