// Every requirement under the label that an export gives it.
import { REQUIREMENT_FIELDS } from '../../reactor/requirements';
import type { Rating } from '../../reactor/types';
import { spellings, type Term } from './vocabulary';

/** What stands in a cell for a limit that is lifted. */
export const NONE = 'none';

const RATED = 'rated|nominal|nom';

const RATING_NAMES: Record<keyof Rating, Pick<Term, 'names' | 'symbols'>> = {
  inductanceMh: {
    names: [...spellings(RATED, 'inductance|l'), ...spellings('额定电感|額定電感', '|值|量')],
    symbols: ['Ln', 'LN', 'Lr'],
  },
  currentA: {
    names: [...spellings(RATED, 'current|i'), '额定电流', '額定電流'],
    symbols: ['In', 'IN', 'Ir'],
  },
  voltageV: {
    names: [
      ...spellings(`${RATED}|`, 'terminal|', 'voltage'),
      ...spellings('额定|', '端|', '电压'),
      '額定電壓',
      '電壓',
    ],
    symbols: ['U', 'Un', 'UN'],
  },
  powerKvar: {
    names: [
      ...spellings(`${RATED}|`, 'reactive|', 'power|capacity'),
      'rating',
      ...spellings('额定|額定|', '容量|功率'),
    ],
    symbols: ['Qn', 'QN', 'Sn', 'SN'],
  },
  frequencyHz: {
    names: [...spellings(`${RATED}|`, 'frequency|freq'), '额定频率', '频率', '額定頻率', '頻率'],
    symbols: ['f', 'fn', 'fN'],
  },
};

/** A term's key is its dotted path in the requirements, which is also the field that errors name. */
function termsUnder(group: string): Term[] {
  return REQUIREMENT_FIELDS.filter(({ path }) => path.startsWith(`${group}.`)).map((field) => ({
    key: field.path,
    label: field.label,
    unit: field.unit as Term['unit'],
    kind: field.kind === 'choice' ? 'text' : field.kind,
    names: field.aliases,
    ...(group === 'rating' && RATING_NAMES[field.path.slice('rating.'.length) as keyof Rating]),
  }));
}

/** It stands once for each harmonic. */
export const HARMONIC: Term = { key: 'duty.harmonics', label: 'Harmonic: order, Hz, A', kind: 'list' };

export const RATING_TERMS = termsUnder('rating');

export const REQUIREMENT_GROUPS: Record<string, Term[]> = {
  Limits: termsUnder('limits'),
  Construction: termsUnder('construction'),
  Duty: [...termsUnder('duty'), HARMONIC],
  Arrangement: termsUnder('arrangement'),
  Prices: termsUnder('prices'),
};

export const REQUIREMENT_TERMS = [...RATING_TERMS, ...Object.values(REQUIREMENT_GROUPS).flat()];
