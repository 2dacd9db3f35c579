// Material-saving beside loss-saving: one row a specification, and their totals.
import { isAllAluminum, PURPOSE_COLUMNS, type Purpose } from './design-lists';
import { listDocument, tableLines, type ExportDocument, type TableColumn } from './document';

interface Side {
  massKg: number;
  lossW: number;
  worksCost: number | null;
  id?: string;
  name?: string | null;
  lossModel?: string;
  source?: string;
}

/** The row of totals has only figures. */
export interface ComparisonRow extends Partial<Purpose> {
  /** Null where it is left out. */
  materialSaving: Side | null;
  lossSaving: Side | null;
  lowestCost: Side | null;
  /** Given if the totals go by quantity. */
  coilCount?: number;
  conductorPerKg: number | null;
  extraMassKg: number;
  extraCost: number | null;
  savedLossW: number;
  breakEvenLossPerKw: number | null;
  warnings: string[];
}

export interface Comparison {
  rows: ComparisonRow[];
  totals: ComparisonRow;
}

type Column = TableColumn<ComparisonRow>;

const SIDES = { materialSaving: 'Material-saving', lossSaving: 'Loss-saving', lowestCost: 'Lowest-cost' };
type SideColumn = Omit<Column, 'of'> & { of(side: Side, row: ComparisonRow): string | number | null | undefined };

function forSides(keys: (keyof typeof SIDES)[], columns: SideColumn[]): Column[] {
  return keys.flatMap((key) =>
    columns.map(({ label, of, ...column }) => ({
      ...column,
      label: `${SIDES[key]} ${label}`,
      of: (row: ComparisonRow) => (row[key] && of(row[key], row)) ?? null,
    })),
  );
}

function perPower(figure: number, { rating }: ComparisonRow): number | null {
  return rating ? figure / rating.powerKvar : null;
}

const FIGURES: SideColumn[] = [
  { label: 'mass', unit: 'kg', decimals: 2, of: ({ massKg }) => massKg },
  { label: 'loss', unit: 'W', decimals: 1, of: ({ lossW }) => lossW },
];
const DETAILS: SideColumn[] = [
  { label: 'mass per power', unit: 'kg/kvar', decimals: 3, of: ({ massKg }, row) => perPower(massKg, row) },
  { label: 'loss per power', unit: 'W/kvar', decimals: 2, of: ({ lossW }, row) => perPower(lossW, row) },
  { label: 'source', of: ({ source }) => source },
  { label: 'loss model', of: ({ lossModel }) => lossModel },
  { label: 'design', of: ({ name }) => name },
  { label: 'id', of: ({ id }) => id },
];
const WORKS_COST: SideColumn = { label: 'works cost', decimals: 2, of: ({ worksCost }) => worksCost };

function ofBoth(key: 'extraMassKg' | 'extraCost' | 'savedLossW' | 'breakEvenLossPerKw'): Column['of'] {
  return (row) => (row.materialSaving && row.lossSaving ? row[key] : null);
}

export function comparisonDocument({ rows, totals }: Comparison): ExportDocument {
  // Programs read the columns up to the warnings by name and place. The others appear only where they say something.
  const priced = rows.some((row) => (row.materialSaving ?? row.lossSaving ?? row.lowestCost)?.worksCost != null);
  const columns: Column[] = [
    ...PURPOSE_COLUMNS,
    ...forSides(['materialSaving', 'lossSaving'], FIGURES),
    { label: 'Extra mass', unit: 'kg', decimals: 2, of: ofBoth('extraMassKg') },
    { label: 'Saved loss', unit: 'W', decimals: 1, of: ofBoth('savedLossW') },
    {
      label: priced || !isAllAluminum(rows) ? 'Conductor price per kg' : 'Aluminum price per kg',
      decimals: 2,
      of: (row) => row.conductorPerKg,
    },
    { label: 'Break-even cost per kW of loss', decimals: 2, of: ofBoth('breakEvenLossPerKw') },
    ...forSides(['materialSaving', 'lossSaving'], DETAILS),
    { label: 'Warnings', of: ({ warnings }) => warnings.join(' ') || null },
  ];
  if (priced) {
    columns.push(...forSides(['materialSaving', 'lossSaving'], [WORKS_COST]));
    columns.push({ label: 'Extra cost', decimals: 2, of: ofBoth('extraCost') });
  }
  if (totals.lowestCost) columns.push(...forSides(['lowestCost'], [...FIGURES, WORKS_COST, ...DETAILS]));
  if (rows.some(({ coilCount }) => coilCount)) columns.push({ label: 'Coils', of: (row) => row.coilCount ?? null });
  if (!isAllAluminum(rows)) columns.push({ label: 'Conductor', of: (row) => row.conductor ?? null });
  const lines = tableLines(columns, [...rows, { ...totals, project: 'Total' }]);
  lines[lines.length - 1].style = 'bold';
  return listDocument('comparison', 'Comparison', lines);
}
