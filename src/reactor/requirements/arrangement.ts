import { msg } from '../../i18n';
import type { Arrangement, RequirementsInput } from '../types';
import { resolveOptionalGroup, type Table } from './field';

/** Room for two spiders and the insulators between them, at medium voltage. */
const STACK_GAP_MM = 400;

// prettier-ignore
export const ARRANGEMENT = {
  layout: {
    label: msg('Phase layout'), kind: 'choice', choices: ['STACKED', 'IN_LINE', 'TRIANGLE'],
    description: msg('How the three coils stand.'),
  },
  gapMm: {
    label: msg('Gap between phases'), unit: 'mm', min: 10, max: 100_000, optional: true, default: null,
    description:
      msg('The clear distance between windings. Omitted: 400 mm in a stack, and 0.7 outer diameters side by side.'),
  },
} satisfies Table<Arrangement>;

export function resolveArrangement(input: RequirementsInput['arrangement']): Arrangement | null {
  const arrangement = resolveOptionalGroup<Arrangement>('arrangement', ARRANGEMENT, input);
  if (arrangement?.layout !== 'STACKED') return arrangement;
  return { ...arrangement, gapMm: arrangement.gapMm ?? STACK_GAP_MM };
}
