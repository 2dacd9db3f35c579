// Material-saving beside loss-saving: one row a specification, and their totals.
import { PURPOSE_COLUMNS, type Purpose } from './design-lists';
import { listDocument, tableLines, type ExportDocument, type TableColumn } from './document';

interface Side {
  massKg: number;
  lossW: number;
  id?: string;
  name?: string | null;
  lossModel?: string;
  source?: string;
}

/** The row of totals has only figures. */
export interface ComparisonRow extends Partial<Purpose> {
  materialSaving: Side;
  lossSaving: Side;
  extraMassKg: number;
  savedLossW: number;
  breakEvenLossPerKw: number | null;
  warnings: string[];
}

export interface Comparison {
  rows: ComparisonRow[];
  totals: ComparisonRow;
  aluminumPerKg: number | null;
}

type Column = TableColumn<ComparisonRow>;

function forBothSides(columns: (side: (row: ComparisonRow) => Side) => Column[]): Column[] {
  const named = (prefix: string, side: (row: ComparisonRow) => Side): Column[] =>
    columns(side).map((column) => ({ ...column, label: `${prefix} ${column.label}` }));
  return [...named('Material-saving', (row) => row.materialSaving), ...named('Loss-saving', (row) => row.lossSaving)];
}

function perPower(figure: number, { rating }: ComparisonRow): number | null {
  return rating ? figure / rating.powerKvar : null;
}

export function comparisonDocument({ rows, totals, aluminumPerKg }: Comparison): ExportDocument {
  const columns: Column[] = [
    ...PURPOSE_COLUMNS,
    ...forBothSides((side) => [
      { label: 'mass', unit: 'kg', decimals: 2, of: (row) => side(row).massKg },
      { label: 'loss', unit: 'W', decimals: 1, of: (row) => side(row).lossW },
    ]),
    { label: 'Extra mass', unit: 'kg', decimals: 2, of: (row) => row.extraMassKg },
    { label: 'Saved loss', unit: 'W', decimals: 1, of: (row) => row.savedLossW },
    { label: 'Aluminum price per kg', decimals: 2, of: () => aluminumPerKg },
    { label: 'Break-even cost per kW of loss', decimals: 2, of: (row) => row.breakEvenLossPerKw },
    ...forBothSides((side) => [
      { label: 'mass per power', unit: 'kg/kvar', decimals: 3, of: (row) => perPower(side(row).massKg, row) },
      { label: 'loss per power', unit: 'W/kvar', decimals: 2, of: (row) => perPower(side(row).lossW, row) },
      { label: 'source', of: (row) => side(row).source ?? null },
      { label: 'loss model', of: (row) => side(row).lossModel ?? null },
      { label: 'design', of: (row) => side(row).name ?? null },
      { label: 'id', of: (row) => side(row).id ?? null },
    ]),
    { label: 'Warnings', of: ({ warnings }) => warnings.join(' ') || null },
  ];
  const lines = tableLines(columns, [...rows, { ...totals, project: 'Total' }]);
  lines[lines.length - 1].style = 'bold';
  return listDocument('comparison', 'Comparison', lines);
}
