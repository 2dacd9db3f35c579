// A search result and a front: one row a design.
import { secondOpinion } from '../../reactor/second-opinion';
import type { CalculationSheet, ConductorMaterial, LossModel, Rating } from '../../reactor/types';
import { RESULTS } from '../terms/design-terms';
import { RATING_TERMS } from '../terms/requirement-terms';
import { valueAt } from '../requirement-paths';
import { filled, listDocument, tableLines, type ExportDocument, type TableColumn } from './document';
import { FURTHER_RESULTS, type Judged } from './further-results';

/** What a design was made for. */
export interface Purpose {
  project: string;
  specification: string;
  rating: Rating;
  conductor: ConductorMaterial;
}

export interface ListedDesign extends Purpose {
  id: string;
  name: string | null;
  note: string | null;
  origin: string;
  feasible: boolean;
  lossModel: LossModel;
  massKg: number;
  lossW: number;
  innerDiameterMm: number;
  outerDiameterMm: number;
  heightMm: number;
  encapsulationCount: number;
  layerCount: number;
  worksCost: number | null;
  createdAt: Date;
}

export interface FrontDesign extends ListedDesign {
  sheet: CalculationSheet;
}

/** Each is an analysis of its own, so a longer front would hold a thread for many seconds. */
const MAX_SECOND_OPINIONS = 200;

const RATING_DECIMALS: Record<string, number> = { mH: 4, Hz: 1 };

/** A row of totals has no rating. */
export const PURPOSE_COLUMNS: TableColumn<Partial<Purpose>>[] = [
  { label: 'Project', of: ({ project }) => project ?? null },
  { label: 'Specification', of: ({ specification }) => specification ?? null },
  ...RATING_TERMS.map(({ key, label, unit = '' }) => ({
    label,
    unit,
    decimals: RATING_DECIMALS[unit] ?? 2,
    of: (row: Partial<Purpose>) => (valueAt(row, key) as number | undefined) ?? null,
  })),
];

const LISTED_FIGURES = [
  'massKg',
  'lossW',
  'innerDiameterMm',
  'outerDiameterMm',
  'heightMm',
  'encapsulationCount',
  'layerCount',
] as const;

const NAME_COLUMN: TableColumn<ListedDesign> = { label: 'Design', of: ({ name }) => name };

const COST_COLUMN: TableColumn<ListedDesign> = { label: 'Works cost', decimals: 2, of: ({ worksCost }) => worksCost };

const CLOSING_COLUMNS: TableColumn<ListedDesign>[] = [
  { label: 'Mass per power', unit: 'kg/kvar', decimals: 3, of: ({ massKg, rating }) => massKg / rating.powerKvar },
  { label: 'Loss per power', unit: 'W/kvar', decimals: 2, of: ({ lossW, rating }) => lossW / rating.powerKvar },
  { label: 'Loss model', of: ({ lossModel }) => lossModel },
  { label: 'Meets its limits', of: ({ feasible }) => (feasible ? 'yes' : 'no') },
  { label: 'Origin', of: ({ origin }) => origin },
  { label: 'Stored', unit: 'UTC', of: ({ createdAt }) => createdAt },
  { label: 'Note', of: ({ note }) => note },
  { label: 'Id', of: ({ id }) => id },
];

/** Programs read such a list by the columns of 0.1.0, which knew no other metal. */
export function isAllAluminum(rows: Partial<Purpose>[]): boolean {
  return rows.every(({ conductor }) => conductor === 'ALUMINUM');
}

export function designListDocument(designs: ListedDesign[]): ExportDocument {
  const figures = RESULTS.flatMap((term): TableColumn<ListedDesign>[] => {
    const key = LISTED_FIGURES.find((listed) => listed === term.key);
    return key ? [{ ...term, of: (design) => design[key] }] : [];
  });
  const columns = [NAME_COLUMN, ...PURPOSE_COLUMNS, ...figures, ...CLOSING_COLUMNS, ...filled([COST_COLUMN], designs)];
  if (!isAllAluminum(designs)) columns.push({ label: 'Conductor', of: ({ conductor }) => conductor });
  return listDocument('designs', 'Designs', tableLines(columns, designs));
}

function wiresOf({ encapsulations }: CalculationSheet): string {
  return encapsulations.map(({ strands, wireDiameterMm }) => `${strands} × ${wireDiameterMm}`).join(' | ');
}

export function frontDocument(name: string, designs: FrontDesign[]): ExportDocument {
  const withOpinions = designs.length <= MAX_SECOND_OPINIONS;
  const rows = designs.map((design) => ({ ...design, opinion: withOpinions ? secondOpinion(design.sheet) : null }));
  const columns: TableColumn<FrontDesign & Judged>[] = [
    ...RESULTS.map((term) => ({ ...term, of: ({ sheet }: FrontDesign) => term.of(sheet) })),
    { label: 'Strands × wire', unit: 'mm', of: ({ sheet }) => wiresOf(sheet) },
    NAME_COLUMN,
    ...PURPOSE_COLUMNS,
    ...CLOSING_COLUMNS,
    ...filled<Judged>(FURTHER_RESULTS, rows),
  ];
  return listDocument(`front ${name}`, 'Front', tableLines(columns, rows));
}
