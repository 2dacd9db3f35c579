import { msg, phrase, type Phrase } from '../i18n';
import { REQUIREMENT_FIELDS } from '../reactor/requirements';
import type { Bounds } from './types';

const BOUND_LABELS: Record<keyof Bounds, string> = {
  encapsulationCount: msg('Encapsulations'),
  innerDiameterMm: msg('Inner diameter'),
  meanWireDiameterMm: msg('Mean wire diameter'),
  strands: msg('Strands'),
};
const ENDS = { min: msg('“{{label}}, from”'), max: msg('“{{label}}, to”'), both: msg('“{{label}}”') };

/** What a form calls the requirement or the bound at this path. */
export function labelOfInput(path: string): Phrase {
  const field = REQUIREMENT_FIELDS.find((each) => each.path === path);
  if (field) return phrase(ENDS.both, { label: phrase(field.label) });
  const [, , name, end = 'both'] = path.split('.') as [string, string, (keyof Bounds)?, (keyof typeof ENDS)?];
  return name ? phrase(ENDS[end], { label: phrase(BOUND_LABELS[name]) }) : phrase('the bounds');
}
