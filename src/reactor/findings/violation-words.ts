import { msg, phrase, type Phrase } from '../../i18n';
import { FIGURES } from '../limited-figures';
import { LIMITS } from '../requirements';
import type { Violation } from '../types';

const SENTENCES = {
  ABOVE_LIMIT: {
    whole: msg('{{figure}} is {{actual}}, above the limit of {{allowed}}.'),
    placed: msg('{{figure}} is {{actual}} in {{place}}, above the limit of {{allowed}}.'),
  },
  BELOW_LIMIT: {
    whole: msg('{{figure}} is {{actual}}, below the limit of {{allowed}}.'),
    placed: msg('{{figure}} is {{actual}} in {{place}}, below the limit of {{allowed}}.'),
  },
};

/** Four digits, or as many more as tell the figure from its limit. */
function distinctFrom(actual: number, allowed: number): number {
  let digits = 4;
  while (digits < 12 && Number(actual.toPrecision(digits)) === Number(allowed.toPrecision(digits))) digits++;
  return Number(actual.toPrecision(digits));
}

function placeOf({ phase, encapsulation, layer }: Violation['values']): Phrase | undefined {
  const part = layer
    ? phrase('layer {{layer}}', { layer })
    : encapsulation && phrase('encapsulation {{encapsulation}}', { encapsulation });
  if (!phase) return part || undefined;
  return part ? phrase('{{part}} of phase {{phase}}', { part, phase }) : phrase('phase {{phase}}', { phase });
}

export function violationPhrase({ code, values, limit, allowed, actual }: Violation): Phrase {
  const { figure, unit } = LIMITS[limit];
  const amount = (value: number): string => (unit ? `${value} ${unit}` : String(value));
  const label = phrase(FIGURES[figure].label);
  const place = placeOf(values);
  return phrase(SENTENCES[code][place ? 'placed' : 'whole'], {
    figure: values.basis === 'AS_BUILT' ? phrase('{{label}} as built', { label }) : label,
    actual: amount(distinctFrom(actual, allowed)),
    allowed: amount(allowed),
    place,
  });
}
