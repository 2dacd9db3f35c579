// Resolves requirements that come from several sources, and finds all their faults and not only the first.
import { badInput, UserError } from '../../errors';
import type { Phrase } from '../../i18n';
import { REQUIREMENT_FIELDS, resolveRequirements } from '../requirements';
import type { Requirements, RequirementsInput } from '../types';
import type { Problems } from './problems';
import { keptWhere, treeOf, type Stated } from './stated';

/** "None" for one field of a group, such as the scatter, lifts the whole group. */
export function withGroupsLifted(stated: Stated): Stated {
  const lifted = REQUIREMENT_FIELDS.filter(({ path, optional }) => stated[path] === null && !optional);
  return keptWhere(stated, (path) => !lifted.some(({ optionalGroup }) => path.startsWith(`${optionalGroup}.`)));
}

/** Without the value at `field`; if there is none, without its group. */
function without(stated: Stated, field: string): Stated | undefined {
  const path = field.replace(/\[.*/, '');
  if (path in stated) return keptWhere(stated, (other) => other !== path);
  const group = REQUIREMENT_FIELDS.find((each) => each.path === path)?.optionalGroup;
  const rest = keptWhere(stated, (other) => !other.startsWith(`${group}.`));
  return Object.keys(rest).length < Object.keys(stated).length ? rest : undefined;
}

/** The same refusal, laid at another field. */
export function laidAt(field: string, error: UserError): UserError {
  const problem = error.phrase.values?.problem as Phrase | undefined;
  return problem ? new UserError(error.code, badInput(field, problem).phrase, field) : error;
}

/**
 * Notes each fault, and goes on without the value at fault.
 *
 * @param rename Gives the field that the user knows a requirement by.
 */
export function resolveAround(
  stated: Stated,
  problems: Problems,
  rename: (field: string) => string,
): Requirements | undefined {
  try {
    return resolveRequirements(treeOf(stated) as unknown as RequirementsInput);
  } catch (error) {
    if (!(error instanceof UserError) || !error.field) throw error;
    problems.add(laidAt(rename(error.field), error));
    const rest = without(stated, error.field);
    return rest && resolveAround(rest, problems, rename);
  }
}
