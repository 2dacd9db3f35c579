import { createProject } from '../../src/catalog/projects';
import { storeDesigns } from '../../src/catalog/designs/store';
import { createSpecification, requirementsOf } from '../../src/catalog/specifications';
import { analyzeWinding } from '../../src/reactor/analysis';
import { resolveRequirements } from '../../src/reactor/requirements';
import { PAPER_RATING, TABLE_3_WINDING } from './paper';

export const TABLE_3_SHEET = analyzeWinding(resolveRequirements({ rating: PAPER_RATING }), TABLE_3_WINDING);
const VIOLATION = { limit: 'maxTemperatureRiseK', allowed: 75, actual: 90, message: 'Too hot.' };

/** Designs at these `[massKg, lossW]`. */
export const at = (...points) => points.map(([massKg, lossW]) => ({ massKg, lossW }));

/** A front of `length` designs, lightest first. */
export const frontOf = (length) =>
  Array.from({ length }, (_, index) => ({ massKg: 50 + index, lossW: 1e5 / (50 + index) }));

/** Fills a library with Table 3's sheet under made-up figures, so that a test knows every right answer. */
export function stocker(database, actor) {
  const project = async (name = 'Project', description?) =>
    (await createProject(database, actor, { name, description })).id;

  /** Each design gives the figures that matter to the test, and may give `feasible`, `origin`, `runId` and labels. */
  const add = async (specificationId, designs) => {
    const specification = await database.prisma.specification.findUniqueOrThrow({ where: { id: specificationId } });
    const requirements = requirementsOf(specification);
    const { lossModel } = requirements.construction;
    const rows = designs.map(({ feasible = true, runId, origin = runId ? 'RUN' : 'ADDED', name, note, ...figures }) => {
      const sheet = { ...TABLE_3_SHEET, requirements, lossModel, violations: feasible ? [] : [VIOLATION], ...figures };
      return { sheet, origin, runId, name, note };
    });
    return storeDesigns(database.prisma, specification, rows);
  };

  /** A specification with these designs, in a new project unless one is given. */
  const specification = async (designs = [], { projectId, name = 'Reactor', note, ...requirements } = {}) => {
    projectId ??= await project();
    const input = { projectId, name, note, requirements: { rating: PAPER_RATING, ...requirements } };
    const { id } = await createSpecification(database.prisma, actor, input);
    return { id, projectId, designIds: await add(id, designs) };
  };

  /** A finished run that ended with these designs. */
  const run = async (specificationId, designs, columns = {}) => {
    const data = { specificationId, status: 'COMPLETED', settings: {}, startedById: actor.id, ...columns };
    const { id } = await database.prisma.run.create({ data });
    const found = designs.map((design) => ({ ...design, runId: id }));
    return { id, designIds: await add(specificationId, found) };
  };

  return { project, specification, add, run };
}
