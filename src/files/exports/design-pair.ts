// Two designs side by side: one row a figure.
import { english } from '../../i18n';
import type { CalculationSheet } from '../../reactor/types';
import { valueAt } from '../requirement-paths';
import { RESULTS } from '../terms/design-terms';
import { RATING_TERMS } from '../terms/requirement-terms';
import { heading } from '../terms/vocabulary';
import { listDocument, type ExportDocument, type Line } from './document';
import { verdictOf } from './documents/subject';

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
  savedCost: number | null;
  breakEvenLossPerKw: number | null;
  warnings: string[];
}

export function designPairDocument({ baseline, candidate, warnings, ...savings }: DesignPair): ExportDocument {
  const texts = (label: string, of: (side: Side) => string | null): Line => ({
    cells: [label, of(baseline), of(candidate)],
  });
  const figures = (label: string, decimals: number, of: (sheet: CalculationSheet) => number | null): Line[] => {
    const [before, after] = [of(baseline.sheet), of(candidate.sheet)];
    const change = before === null || after === null ? null : after - before;
    return before === null && after === null
      ? []
      : [{ cells: [label, ...[before, after, change].map((value) => ({ value, decimals }))] }];
  };
  const saving = (label: string, value: number | null): Line => ({ cells: [label, { value, decimals: 2 }] });
  const lines: Line[] = [
    { style: 'header', cells: ['Figure', 'Baseline', 'Candidate', 'Candidate less baseline'] },
    texts('Design', ({ name }) => name),
    texts('Id', ({ id }) => id),
    texts('Loss model', ({ sheet }) => sheet.lossModel),
    texts('Verdict', ({ sheet }) => verdictOf(sheet, english)),
    ...RATING_TERMS.flatMap((term) =>
      figures(heading(term), 3, (sheet) => valueAt(sheet.requirements, term.key) as number),
    ),
    ...RESULTS.flatMap((term) => figures(heading(term), term.decimals, term.of)),
    { cells: [] },
    saving('Saved mass (kg)', savings.savedMassKg),
    saving('Saved loss (W)', savings.savedLossW),
    saving('Saved lifetime cost', savings.savedCost),
    saving('Break-even cost per kW of loss', savings.breakEvenLossPerKw),
    ...warnings.map((warning) => ({ cells: ['Warning', warning] })),
  ];
  return listDocument('design comparison', 'Comparison', lines);
}
