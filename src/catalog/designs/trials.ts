// A stored design with changes, or under other requirements. Nothing is stored, so a viewer may try too.
import type { Database } from '../../db/database';
import { readTexts, TYPED_FIELDS, type FieldText } from '../../files/typed/fields';
import { offload } from '../../offload/pool';
import { Problems } from '../../reactor/orders/problems';
import { keptWhere, statedOf, treeOf } from '../../reactor/orders/stated';
import type { Rebalanced, tryWinding } from '../../reactor/rebalance';
import type { WindingChanges } from '../../reactor/rebalance/changes';
import { resolveRequirements } from '../../reactor/requirements';
import type { CalculationSheet, Requirements, RequirementsInput } from '../../reactor/types';
import { designAccess, specificationAccess, type Actor } from '../access';
import { requirementsOf } from '../specifications';
import { loadSheets } from './sheets';

const analyzeChanged = offload<typeof tryWinding>('reactor/rebalance/index', 'tryWinding');

const REQUIREMENTS = TYPED_FIELDS.filter(({ path }) => path.includes('.') && !path.startsWith('order.'));
/** Any two give the others. Those that are not typed are kept in this order. */
const RATING = ['rating.inductanceMh', 'rating.currentA', 'rating.voltageV', 'rating.powerKvar'];
const OF_THE_METAL = ['construction.resistivityOhmMm2PerM', 'construction.densityKgPerM3'];

export interface DesignTrial {
  designId: string;
  changes?: WindingChanges | null;
  /** Its requirements take the place of the design's own. */
  specificationId?: string | null;
  /** Requirements as they are typed, each in the place of the one with its path. */
  values?: FieldText[] | null;
  rebalance: boolean;
}

/** What followed from a value that is replaced is derived again. */
function withValues(requirements: Requirements, values: FieldText[]): Requirements {
  const problems = new Problems();
  const typed = readTexts(values, problems, REQUIREMENTS);
  problems.throwFirst();
  if (Object.keys(typed).length === 0) return requirements;

  const untyped = RATING.filter((path) => !(path in typed));
  const otherMetal =
    (typed['construction.conductor'] ?? requirements.construction.conductor) !== requirements.construction.conductor;
  const derived = [...untyped.slice(Math.max(0, untyped.length - 2)), ...(otherMetal ? OF_THE_METAL : [])];
  const kept = keptWhere(statedOf(requirements), (path) => !derived.includes(path));
  if ('rating.frequencyHz' in typed) {
    kept['duty.harmonics'] = requirements.duty.harmonics.map(({ order, currentA }) => ({ order, currentA }));
  }
  return resolveRequirements(treeOf({ ...kept, ...typed }) as unknown as RequirementsInput);
}

export async function tryDesign({ prisma }: Database, actor: Actor, trial: DesignTrial): Promise<Rebalanced> {
  const { id } = await designAccess.require(prisma, actor, trial.designId, 'VIEWER', 'designId');
  const sheet = (await loadSheets({ prisma }, [id])).get(id) as CalculationSheet;
  const requirements =
    trial.specificationId == null
      ? sheet.requirements
      : requirementsOf(
          await specificationAccess.require(prisma, actor, trial.specificationId, 'VIEWER', 'specificationId'),
        );
  return analyzeChanged(withValues(requirements, trial.values ?? []), sheet, trial.changes ?? {}, trial.rebalance);
}
