import type { Actor } from '../catalog/access';
import { createProject } from '../catalog/projects';
import { createSpecification } from '../catalog/specifications';
import type { Database } from '../db/database';
import { followRun } from '../runs/progress';
import type { ArchivePoint } from '../search';
import { startRun } from '../runs/start';

const PAPER_RATING = { powerKvar: 50, voltageV: 317.5, inductanceMh: 6.42 };

function describe({ massKg, lossW, encapsulationCount, layerCount }: ArchivePoint): string {
  return `${massKg.toFixed(1).padStart(5)} kg, ${lossW.toFixed(0)} W (${layerCount} layers in ${encapsulationCount} encapsulations)`;
}

/**
 * Optimizes the paper's reactor into an "Example" project, unless there is a project already.
 *
 * @param follow Wait for the run and print its front's ends. Without a worker, that might be for ever.
 */
export async function makeExample(
  database: Database,
  actor: Actor,
  { follow, signal }: { follow: boolean; signal: AbortSignal },
): Promise<void> {
  if (await database.prisma.project.findFirst()) return;
  const project = await createProject(database, actor, {
    name: 'Example',
    description: 'The reactor of Zhang, Zhao, Chen and Ma, Proceedings of the CSEE, 2010, no. 18.',
  });
  const specification = await createSpecification(database.prisma, actor, {
    projectId: project.id,
    name: 'Series reactor, 50 kvar',
    requirements: { rating: PAPER_RATING },
  });
  const run = await startRun(database, actor, specification.id, { seed: 1 });
  if (!follow) return;

  console.log('Optimizing the paper’s 50 kvar reactor into the project "Example"…');
  let front: ArchivePoint[] = [];
  for await (const { generation } of followRun(database, run.id, null, signal)) front = generation?.archive ?? front;
  if (front.length === 0 || signal.aborted) return;
  console.log(`The front has ${front.length} designs.`);
  console.log(`  Lightest:    ${describe(front[0])}`);
  console.log(`  Lowest loss: ${describe(front[front.length - 1])}`);
}
