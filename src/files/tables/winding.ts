// Turns a design's rows into the winding that the physics takes, and puts the physics' refusals back on their cells.
import { UserError } from '../../errors';
import { analyzeWinding } from '../../reactor/analysis';
import { faceOffsetMm } from '../../reactor/geometry';
import type { CalculationSheet, Construction, Requirements, Winding } from '../../reactor/types';
import type { Findings, Place } from '../problems';
import { INNER_DIAMETER } from '../terms/design-terms';
import { EXTRA_ARMS, HEIGHT, MEAN_DIAMETER, STRANDS, TURNS, WIRE_DIAMETER } from '../terms/layer-terms';
import type { DesignTable } from './designs';
import type { TableEncapsulation } from './encapsulations';
import { placeOf, type TableLayer } from './layers';

export interface ComputedWinding {
  winding: Winding;
  sheet: CalculationSheet;
}

/** As stated, or else what the first layer and its wall leave. */
function innerDiameterOf(
  table: DesignTable,
  first: TableEncapsulation,
  construction: Construction,
  findings: Findings,
): number | undefined {
  const entries = table.facts.get(INNER_DIAMETER.key);
  const { meanDiameterMm, row } = first.layers[0];
  if (meanDiameterMm === undefined) {
    if (entries) return table.numbers.readAgreed(entries, 'design')?.value;
    findings.errors.add(
      placeOf(row, MEAN_DIAMETER),
      `The design has no diameter. Add a column "${MEAN_DIAMETER.label} (mm)", or a cell "${INNER_DIAMETER.label} (mm)" with its value to the right.`,
    );
    return undefined;
  }
  const boreMm = meanDiameterMm - faceOffsetMm(construction, first.wire.value);
  if (boreMm <= 0) {
    const mend = 'If the column is in meters, write "(m)" in its header.';
    findings.errors.add(
      placeOf(row, MEAN_DIAMETER),
      `"${MEAN_DIAMETER.label}" is ${meanDiameterMm} mm, which leaves no bore. ${mend}`,
    );
    return undefined;
  }
  // A column of inner diameters may hold one for each encapsulation, and the innermost is the winding's.
  const own = entries?.filter(({ place }) => place.row === row.place.row);
  const stated = entries && table.numbers.readAgreed(own?.length ? own : entries, 'design', findings.warnings)?.value;
  return stated ?? Number(boreMm.toPrecision(12));
}

function turnsOf({ turns, extraArms, row }: TableLayer, { spiderArms }: Construction, findings: Findings): number {
  if (extraArms === 0) return turns;
  if (spiderArms !== null && extraArms < spiderArms) return turns + extraArms / spiderArms;
  const spider = spiderArms === null ? 'the construction has no spider' : `the spider has ${spiderArms}`;
  findings.errors.add(
    placeOf(row, EXTRA_ARMS),
    `${extraArms} arms are added, but ${spider}. Give the number of spider arms.`,
  );
  return NaN;
}

/** The cell behind a field such as winding.encapsulations[1].layers[0].turns, and what people call it. */
function locate(field: string, table: DesignTable, encapsulations: TableEncapsulation[]): [Place, string] {
  const [encapsulationIndex = 0, layerIndex = 0] = (field.match(/\d+/g) ?? []).map(Number);
  const { wire, strands, layers } = encapsulations[encapsulationIndex];
  const { row } = layers[layerIndex];
  if (field.endsWith(WIRE_DIAMETER.key)) return [wire.place, `"${WIRE_DIAMETER.label}"`];
  if (field.endsWith(STRANDS.key)) return [strands?.place ?? row.place, `"${STRANDS.label}"`];
  if (field.endsWith(INNER_DIAMETER.key)) {
    const stated = table.facts.get(INNER_DIAMETER.key);
    return [stated?.[0].place ?? placeOf(row, MEAN_DIAMETER), 'The inner diameter'];
  }
  const term = [TURNS, MEAN_DIAMETER, HEIGHT].find(({ key }) => field.endsWith(key));
  return term ? [placeOf(row, term), `"${term.label}"`] : [row.place, 'The winding'];
}

/** Undefined if errors were reported. */
export function computeWinding(
  table: DesignTable,
  encapsulations: TableEncapsulation[],
  requirements: Requirements,
  findings: Findings,
): ComputedWinding | undefined {
  const { construction } = requirements;
  const errorsBefore = findings.errors.reported;
  const winding: Winding = {
    innerDiameterMm: innerDiameterOf(table, encapsulations[0], construction, findings) ?? NaN,
    encapsulations: encapsulations.map(({ wire, strands, layers }) => ({
      wireDiameterMm: wire.value,
      strands: strands?.value ?? 1,
      layers: layers.map((layer) => ({
        turns: turnsOf(layer, construction, findings),
        meanDiameterMm: layer.meanDiameterMm,
        heightMm: layer.heightMm,
      })),
    })),
  };
  if (findings.errors.reported > errorsBefore) return undefined;
  try {
    return { winding, sheet: analyzeWinding(requirements, winding) };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const { field = '', message } = error;
    const [place, subject] = locate(field, table, encapsulations);
    const problem = message.replace(`winding.${INNER_DIAMETER.key}.`, 'the inner diameter.');
    findings.errors.add(place, field && problem.startsWith(field) ? subject + problem.slice(field.length) : problem);
    return undefined;
  }
}
