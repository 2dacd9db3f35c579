// Turns a design's rows into the winding that the physics takes, and puts the physics' refusals back on their cells.
import { UserError } from '../../errors';
import type { Phrase } from '../../i18n';
import { analyzeWinding } from '../../reactor/analysis';
import { RoundWire } from '../../reactor/conductor/section';
import type { CalculationSheet, Construction, Requirements, Winding, WindingEncapsulation } from '../../reactor/types';
import { placeOf } from '../layout/layer-row';
import { named, say, type Findings, type Place } from '../problems';
import { INNER_DIAMETER } from '../terms/design-terms';
import { HEIGHT, MEAN_DIAMETER, STRANDS, TURNS, WIRE_DIAMETER } from '../terms/layer-terms';
import { turnsOf } from './arms';
import type { DesignTable } from './designs';
import { meanDiameters, scopeOf, sideOf } from './diameters';
import type { TableEncapsulation } from './encapsulations';
import type { Quantity } from './entry';

/** A design's coils as they stand in the file. `middle` is empty unless a stack's middle coil has its own winding. */
export interface Coils {
  outer: TableEncapsulation[];
  middle: TableEncapsulation[];
}

/** The inner diameter that a column or a note gives the whole coil. */
export function statedBore(
  { facts, numbers }: DesignTable,
  coil: TableEncapsulation[],
  findings: Findings,
): Quantity | undefined {
  const inColumn = scopeOf(coil, 'inner') === 'layer' ? undefined : sideOf(coil[0], 'inner');
  const entries = facts.get(INNER_DIAMETER.key);
  return (
    inColumn ?? (entries && numbers.readAgreed(entries, sideOf(coil[0], 'mean') ? findings.warnings : findings.errors))
  );
}

/** As stated, or else what the first layer and its wall leave. */
function boreOf(
  table: DesignTable,
  coil: TableEncapsulation[],
  first: WindingEncapsulation,
  construction: Construction,
  findings: Findings,
): number {
  const errorsBefore = findings.errors.reported;
  const stated = statedBore(table, coil, findings)?.value;
  const { meanDiameterMm } = first.layers[0];
  const place = placeOf(coil[0].layers[0].row, MEAN_DIAMETER);
  if (meanDiameterMm == null) {
    if (stated === undefined && findings.errors.reported === errorsBefore)
      findings.errors.add(place, say('NO_DIAMETER'));
    return stated ?? NaN;
  }
  const boreMm = meanDiameterMm - new RoundWire(construction).faceOffsetMm(first.wireDiameterMm);
  if (boreMm <= 0) findings.errors.add(place, say('NO_BORE', { found: meanDiameterMm }));
  return stated ?? Number(boreMm.toPrecision(12));
}

/** Undefined if errors were reported. */
export function windingOf(
  table: DesignTable,
  coils: Coils,
  construction: Construction,
  findings: Findings,
): Winding | undefined {
  const errorsBefore = findings.errors.reported;
  const [encapsulations, middle] = [coils.outer, coils.middle].map((coil) => {
    const [turns, diameters] = [
      turnsOf(coil, construction, table.numbers, findings),
      meanDiameters(coil, construction),
    ];
    return coil.map(({ wire, strands, layers }, index) => ({
      wireDiameterMm: wire.value,
      strands: strands?.value ?? 1,
      layers: layers.map(({ height }, at) => ({
        turns: turns[index][at],
        meanDiameterMm: diameters[index][at],
        heightMm: height?.value,
      })),
    }));
  });
  const innerDiameterMm = boreOf(table, coils.outer, encapsulations[0], construction, findings);
  if (findings.errors.reported > errorsBefore) return undefined;
  return { innerDiameterMm, encapsulations, ...(middle.length > 0 && { middle }) };
}

/** The cell behind a field such as winding.encapsulations[1].layers[0].turns, and what people call it. */
function locate(field: string, table: DesignTable, coils: Coils): [Place, Phrase] {
  const [encapsulationIndex = 0, layerIndex = 0] = (field.match(/\d+/g) ?? []).map(Number);
  const { wire, strands, layers } = (field.startsWith('winding.middle') ? coils.middle : coils.outer)[
    encapsulationIndex
  ];
  const { row } = layers[layerIndex];
  const places: [typeof TURNS | typeof INNER_DIAMETER, Place][] = [
    [WIRE_DIAMETER, wire.place],
    [STRANDS, strands?.place ?? row.place],
    [INNER_DIAMETER, table.facts.get(INNER_DIAMETER.key)?.[0].place ?? placeOf(row, MEAN_DIAMETER)],
    ...[TURNS, MEAN_DIAMETER, HEIGHT].map((term): [typeof TURNS, Place] => [term, placeOf(row, term)]),
  ];
  const [term, place] = places.find(([{ key }]) => field.endsWith(key)) ?? [];
  return term && place ? [place, say('QUOTED_TERM', { term: named(term) })] : [row.place, say('THE_WINDING')];
}

/** Undefined if the physics refuses the winding, which is then reported. */
export function sheetOf(
  table: DesignTable,
  coils: Coils,
  requirements: Requirements,
  winding: Winding,
  findings: Findings,
): CalculationSheet | undefined {
  try {
    return analyzeWinding(requirements, winding);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const { field = '', phrase } = error;
    const [place, subject] = field.startsWith('winding') ? locate(field, table, coils) : [table.place, field];
    const values = phrase.values?.field ? { ...phrase.values, field: subject } : phrase.values;
    findings.errors.add(place, say('REFUSED_WINDING', { cause: { ...phrase, values } }));
    return undefined;
  }
}
