// Two designs side by side: one row a figure.
import { english } from '../../i18n';
import { secondOpinion } from '../../reactor/second-opinion';
import type { CalculationSheet } from '../../reactor/types';
import { valueAt } from '../requirement-paths';
import { RESULTS } from '../terms/design-terms';
import { RATING_TERMS } from '../terms/requirement-terms';
import { heading } from '../terms/vocabulary';
import { listDocument, type ExportDocument, type Line, type Value } from './document';
import { verdictOf } from './documents/subject';
import { FURTHER_RESULTS, type Judged } from './further-results';

interface Side {
  id: string;
  name: string | null;
  sheet: CalculationSheet;
}

export interface DesignPair {
  baseline: Side;
  candidate: Side;
  savedMassKg: number;
  savedLossW: number;
  savedFirstCost: number | null;
  savedCost: number | null;
  breakEvenLossPerKw: number | null;
  warnings: string[];
}

export function designPairDocument({ baseline, candidate, warnings, ...savings }: DesignPair): ExportDocument {
  const sides = [baseline, candidate].map((side) => ({ ...side, opinion: secondOpinion(side.sheet) }));
  const row = (
    label: string,
    of: (side: Side & Judged, index: number) => Value | undefined,
    decimals?: number,
  ): Line[] => {
    const [before = null, after = null] = sides.map(of);
    const change = typeof before === 'number' && typeof after === 'number' ? after - before : null;
    const cells = [before, after, change].map((value) => (typeof value === 'number' ? { value, decimals } : value));
    return before === null && after === null ? [] : [{ cells: [label, ...cells] }];
  };
  const saving = (label: string, value: number | null): Line => ({ cells: [label, { value, decimals: 2 }] });
  const lines: Line[] = [
    { style: 'header', cells: ['Figure', 'Baseline', 'Candidate', 'Candidate less baseline'] },
    { cells: ['Design', baseline.name, candidate.name] },
    ...row('Id', ({ id }) => id),
    ...row('Loss model', ({ sheet }) => sheet.lossModel),
    ...row('Verdict', ({ sheet }) => verdictOf(sheet, english)),
    ...RATING_TERMS.flatMap((term) =>
      row(heading(term), ({ sheet }) => valueAt(sheet.requirements, term.key) as number, 3),
    ),
    ...RESULTS.flatMap((term) => row(heading(term), ({ sheet }) => term.of(sheet), term.decimals)),
    ...FURTHER_RESULTS.flatMap((term) => row(heading(term), term.of, term.decimals)),
    { cells: [] },
    saving('Saved mass (kg)', savings.savedMassKg),
    saving('Saved loss (W)', savings.savedLossW),
    saving('Saved lifetime cost', savings.savedCost),
    saving('Break-even cost per kW of loss', savings.breakEvenLossPerKw),
    saving('Saved cost to build', savings.savedFirstCost),
    ...warnings.map((warning) => ({ cells: ['Warning', warning] })),
  ];
  return listDocument('design comparison', 'Comparison', lines);
}
