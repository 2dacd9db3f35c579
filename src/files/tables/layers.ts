import { plainText } from '../plain-text';
import { quote, type Findings, type Place } from '../problems';
import { EXTRA_ARMS, HEIGHT, LAYER, MEAN_DIAMETER, TURNS, WHOLE_TURNS } from '../terms/layer-terms';
import type { Term } from '../terms/vocabulary';
import { textOf, type Entry, type NumberReader } from './entry';
import type { LayerRow } from './scan';

export interface TableLayer {
  row: LayerRow;
  /** As the file numbers it. */
  number?: number;
  turns: number;
  /** Spider arms to add to the turns. */
  extraArms: number;
  meanDiameterMm?: number;
  heightMm?: number;
}

export function placeOf(row: LayerRow, term: Term): Place {
  return { ...row.place, column: row.columns.get(term)?.index };
}

/** The number in "3", "3.0", "No. 3", "第3层" or, for layer 3 of encapsulation 2, "2-3". */
export function ordinalIn(entry: Entry): number | undefined {
  const text = plainText(textOf(entry)).replace(/(?<=\d)[.,]0+$/, '');
  const digits = /^(?:[^\d-]{0,20}\d{1,4}\s?[-/]|[^\d-]{0,20}|\p{L}{1,20}-)\s?(\d{1,6})\D{0,20}$/u.exec(text)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

function layerNumber(row: LayerRow, findings: Findings): number | undefined {
  const entry = row.entries.get(LAYER);
  const number = entry && ordinalIn(entry);
  if (number !== undefined) return number;
  const problem = !entry
    ? 'is empty, though other rows have one. Number the layer, or write "Total" before a sum'
    : typeof entry.cell === 'object'
      ? entry.cell.fault
      : `is ${quote(entry.cell)}. Number the layers 1, 2, 3`;
  findings.errors.add(placeOf(row, LAYER), `"${LAYER.label}" ${problem}.`);
  return undefined;
}

/** Whether the turns are whole ones that the arms are added to. Beside both kinds of turns, the arms only explain. */
export function addsArms({ columns }: LayerRow): boolean {
  return columns.has(EXTRA_ARMS) && !(columns.has(TURNS) && columns.has(WHOLE_TURNS));
}

function readTurns(row: LayerRow, numbers: NumberReader, findings: Findings): Pick<TableLayer, 'turns' | 'extraArms'> {
  const term = row.columns.has(TURNS) ? TURNS : WHOLE_TURNS;
  const entry = row.entries.get(term);
  if (!entry) findings.errors.add(placeOf(row, term), `"${term.label}" is empty. Give it, or delete the row.`);
  const turns = (entry && numbers.read(entry)?.value) ?? NaN;
  const arms = addsArms(row) ? row.entries.get(EXTRA_ARMS) : undefined;
  const extraArms = (arms && numbers.read(arms)?.value) ?? 0;
  if (arms && extraArms !== 0 && (turns % 1 > 0 || extraArms < 0)) {
    findings.errors.add(
      arms.place,
      `${extraArms} arms cannot be added to ${turns} turns. Give whole turns and arms, or only the turns.`,
    );
  }
  return { turns, extraArms };
}

/** A sum with no word beside it would pass for a layer. */
function checkForBareTotal(layers: TableLayer[], findings: Findings): void {
  const [last, ...others] = layers.toReversed();
  const sum = others.reduce((total, { turns }) => total + turns, 0);
  if (others.length < 2 || last.number !== undefined || !(Math.abs(last.turns - sum) <= 0.5)) return;
  findings.errors.add(
    last.row.place,
    'The turns here are the sum of those above. Write "Total" before them, or number the layers.',
  );
}

/** The layers in the file's order. Where errors were reported, they are not whole. */
export function readLayers(rows: LayerRow[], numbers: NumberReader, findings: Findings): TableLayer[] {
  const isGiven = (term: Term): boolean => rows.some(({ entries }) => entries.has(term));
  const [isNumbered, hasDiameters, hasHeights] = [LAYER, MEAN_DIAMETER, HEIGHT].map(isGiven);
  const optional = (row: LayerRow, term: Term): number | undefined => {
    const entry = row.entries.get(term);
    if (!entry)
      findings.warnings.add(placeOf(row, term), `"${term.label}" is empty and follows from the construction.`);
    return entry && numbers.read(entry)?.value;
  };
  const layers = rows.map((row) => ({
    row,
    number: isNumbered ? layerNumber(row, findings) : undefined,
    ...readTurns(row, numbers, findings),
    meanDiameterMm: hasDiameters ? optional(row, MEAN_DIAMETER) : undefined,
    heightMm: hasHeights ? optional(row, HEIGHT) : undefined,
  }));
  if (!isNumbered) checkForBareTotal(layers, findings);
  return layers;
}
