// A design's calculation sheet. The first worksheet holds all that is needed to compute it again.
import type { CalculationSheet, Requirements } from '../../reactor/types';
import { valueAt } from '../requirement-paths';
import { SHEET_WORKSHEET } from '../tables/labels';
import { DESIGN_NAME, DESIGN_NOTE, PROJECT_NAME, RESULTS, SPECIFICATION_NAME } from '../terms/design-terms';
import { LAYER_COLUMNS, layerPositions } from '../terms/layer-terms';
import { HARMONIC, NONE, RATING_TERMS, REQUIREMENT_GROUPS } from '../terms/requirement-terms';
import { heading, type Term } from '../terms/vocabulary';
import { NUMBER_WIDTH, tableLines, type ExportDocument, type Line, type Value } from './document';
import { detailWorksheets, type FieldRequest } from './sheet-details';

export interface LabeledSheet {
  sheet: CalculationSheet;
  name: string | null;
  note: string | null;
  specification: string | null;
  project: string | null;
}

/** The first column holds the labels below the table too. */
const LABEL_WIDTH = 36;

function section(title: string, lines: Line[]): Line[] {
  return [{ cells: [] }, { style: 'bold', cells: [title] }, ...lines];
}

function requirementLines(term: Term, requirements: Requirements): Line[] {
  const line = (...values: Value[]): Line => ({ cells: [heading(term), ...values] });
  const { harmonics } = requirements.duty;
  if (term === HARMONIC) {
    return harmonics.length === 0
      ? [line(NONE)]
      : harmonics.map(({ order, frequencyHz, currentA }) => line(order, frequencyHz, currentA));
  }
  const value = (valueAt(requirements, term.key) ?? NONE) as Value | number[];
  if (!Array.isArray(value)) return [line(value)];
  // A long list goes on in further lines, within the width of the table.
  const perLine = LAYER_COLUMNS.length - 1;
  return Array.from({ length: Math.ceil(value.length / perLine) }, (_, index) =>
    line(...value.slice(index * perLine, (index + 1) * perLine)),
  );
}

export function resultLines(sheet: CalculationSheet): Line[] {
  return RESULTS.flatMap((term): Line[] => {
    const value = term.of(sheet);
    return value === null ? [] : [{ cells: [heading(term), { value, decimals: term.decimals }] }];
  });
}

export function verdictOf({ violations: { length: broken } }: CalculationSheet): string {
  return broken === 0 ? 'every limit is met' : `${broken} of its limits ${broken === 1 ? 'is' : 'are'} broken`;
}

export function sheetDocument(
  { sheet, name, note, specification, project }: LabeledSheet,
  field: FieldRequest,
): ExportDocument {
  const labels: [Term, string | null][] = [
    [DESIGN_NAME, name],
    [DESIGN_NOTE, note],
    [SPECIFICATION_NAME, specification],
    [PROJECT_NAME, project],
  ];
  const requirements = (terms: Term[]): Line[] => terms.flatMap((term) => requirementLines(term, sheet.requirements));

  const lines: Line[] = [
    { style: 'title', cells: [`Calculation sheet: ${verdictOf(sheet)}`] },
    ...tableLines(LAYER_COLUMNS, layerPositions(sheet)),
    { cells: [] },
    ...labels.flatMap(([{ label }, text]) => (text === null ? [] : [{ cells: [label, text] }])),
    ...section('Results', resultLines(sheet)),
    ...section('Rating', requirements(RATING_TERMS)),
    ...Object.entries(REQUIREMENT_GROUPS).flatMap(([title, terms]) => section(title, requirements(terms))),
  ];
  const widths = LAYER_COLUMNS.map((_, column) => (column === 0 ? LABEL_WIDTH : NUMBER_WIDTH));
  return {
    title: `sheet ${name ?? `${specification ?? ''} ${sheet.massKg.toFixed(1)} kg`}`,
    worksheets: [{ name: SHEET_WORKSHEET, lines, frozenLines: 2, widths }, ...detailWorksheets(sheet, field)],
  };
}
