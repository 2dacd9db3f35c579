// From rows to layers. A row may stand for several: by a count, or by a list of turns.
import { MAX_LAYERS } from '../../reactor/input-limits';
import { placeOf, type LayerRow } from '../layout/layer-row';
import { named, quote, say, type Findings } from '../problems';
import { INNER_DIAMETER, OUTER_DIAMETER } from '../terms/design-terms';
import { ENCAPSULATION, HEIGHT, LAYER, MEAN_DIAMETER } from '../terms/layer-terms';
import { LAYERS_EACH } from '../terms/other-terms';
import type { Term } from '../terms/vocabulary';
import { textOf, type NumberReader, type Quantity } from './entry';
import { ordinalOf } from './ordinals';
import { listedIn, readTurns, type Turns } from './turns';

export interface TableLayer extends Turns {
  row: LayerRow;
  /** Whether its row stands for other layers too. */
  sharesRow: boolean;
  /** As the file numbers it. */
  number?: number;
  /** How many layers the file gives its encapsulation. */
  count?: Quantity;
  mean?: Quantity;
  inner?: Quantity;
  outer?: Quantity;
  height?: Quantity;
}

/** Whichever diameter the file gives, for putting layers in order. */
export function anyDiameterOf({ mean, inner, outer }: TableLayer): number | undefined {
  return (mean ?? inner ?? outer)?.value;
}

function layerNumber(row: LayerRow, term: Term, findings: Findings): number | undefined {
  const entry = row.entries.get(term);
  const number = entry && ordinalOf(textOf(entry));
  if (number !== undefined) return number;
  const code = !entry ? 'EMPTY_LAYER_NUMBER' : typeof entry.cell === 'object' ? entry.cell.fault : 'ODD_LAYER_NUMBER';
  findings.errors.add(
    placeOf(row, term),
    say(code, { term: named(LAYER), ...(entry && { text: quote(textOf(entry)) }) }),
  );
  return undefined;
}

function isOwnEncapsulation(rows: LayerRow[]): boolean {
  const names = rows.map(({ entries }) => entries.get(ENCAPSULATION)).map((entry) => entry && textOf(entry));
  return (
    names.every((name) => name === undefined) || (!names.includes(undefined) && new Set(names).size === rows.length)
  );
}

/** 层数 and "Layers" head a count, but also the numbers 1, 2, 3. */
function countsAreNumbers(rows: LayerRow[], findings: Findings): boolean {
  const entries = rows.map((row) => row.entries.get(LAYERS_EACH));
  const values = entries.map((entry) =>
    entry && !entry.isStated && entry.label.by !== 'mapping' ? ordinalOf(textOf(entry)) : undefined,
  );
  const countUp = values.every((value, index) => value === 1 || (index > 0 && value === Number(values[index - 1]) + 1));
  const countDown = values.every((value, index) => value === rows.length - index);
  if (!values.includes(2) || !(countUp || countDown)) return false;
  const first = entries[0];
  if (first && rows[0].entries.has(ENCAPSULATION) && isOwnEncapsulation(rows))
    findings.doubts.add(first.labelPlace, say('COUNT_OR_NUMBER'));
  return true;
}

/** The layers in the file's order. Where errors were reported, they are not whole. */
export function readLayers(rows: LayerRow[], numbers: NumberReader, findings: Findings): TableLayer[] {
  const given = new Set(rows.flatMap(({ entries }) => [...entries.keys()]));
  const areNumbers = given.has(LAYERS_EACH) && countsAreNumbers(rows, findings);
  const numbering = given.has(LAYER) ? LAYER : areNumbers ? LAYERS_EACH : undefined;
  const hasLoneCounts = rows.every(
    ({ entries }) => entries.has(LAYERS_EACH) && (entries.has(ENCAPSULATION) || !entries.get(LAYERS_EACH)?.isStated),
  );
  const mayRepeat = !numbering && hasLoneCounts && isOwnEncapsulation(rows);

  const layers = rows.slice(0, MAX_LAYERS + 1).flatMap((row): TableLayer[] => {
    let turns = readTurns(row, numbers, findings);
    const countEntry = areNumbers ? undefined : row.entries.get(LAYERS_EACH);
    const count = countEntry && numbers.read(countEntry);
    if (count && !(Number.isInteger(count.value) && count.value > 0 && count.value <= MAX_LAYERS)) {
      findings.errors.add(count.place, say('ODD_LAYER_COUNT', { found: count.value, max: MAX_LAYERS }));
    } else if (count && mayRepeat && turns.length === 1) turns = Array(count.value).fill(turns[0]);
    const lengths = (term: Term, isExpected: boolean): (Quantity | undefined)[] => {
      const entry = row.entries.get(term);
      if (!entry && isExpected && given.has(term))
        findings.warnings.add(placeOf(row, term), say('EMPTY_LENGTH', { term: named(term) }));
      const listed = entry ? listedIn(entry).map((item) => numbers.read(item)) : [];
      if (entry && listed.length > 1 && listed.length !== turns.length) {
        findings.errors.add(
          entry.place,
          say('LIST_LENGTH', { term: named(term), found: listed.length, layers: turns.length }),
        );
      }
      return turns.map((_, index) => listed[listed.length > 1 ? index : 0]);
    };
    const [mean, height] = [MEAN_DIAMETER, HEIGHT].map((term) => lengths(term, true));
    const [inner, outer] = [INNER_DIAMETER, OUTER_DIAMETER].map((term) => lengths(term, false));
    const sharesRow = turns.length > 1;
    const number = numbering && !sharesRow ? layerNumber(row, numbering, findings) : undefined;
    return turns.map((own, at) => ({
      ...own,
      row,
      sharesRow,
      number,
      count,
      mean: mean[at],
      height: height[at],
      inner: inner[at],
      outer: outer[at],
    }));
  });
  if (rows.length > MAX_LAYERS)
    findings.errors.add(rows[MAX_LAYERS].place, say('TOO_MANY_LAYERS', { max: MAX_LAYERS }));
  return layers;
}
