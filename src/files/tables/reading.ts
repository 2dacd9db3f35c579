import type { CalculationSheet, Requirements, Winding } from '../../reactor/types';
import type { Findings, Place } from '../problems';
import type { DesignTable } from './designs';
import { readEncapsulations } from './encapsulations';
import { withImpliedFacts } from './implied-facts';
import { readRequirements, type GivenRequirements } from './requirements';
import { sheetOf, windingOf, type Coils } from './winding';

/** One way to take a table, before it is checked. */
export interface Reading {
  table: DesignTable;
  coils: Coils;
  requirements: Requirements;
  /** Where the file states its rating, if all of that is its own. */
  ownRating?: Place;
  winding: Winding;
}

export interface ComputedReading extends Reading {
  sheet: CalculationSheet;
}

/** Undefined if errors were reported. */
export function readTable(written: DesignTable, given: GivenRequirements, findings: Findings): Reading | undefined {
  const errorsBefore = findings.errors.reported;
  const outer = readEncapsulations(written.rows, written, findings);
  const middle = written.middleRows.length > 0 ? readEncapsulations(written.middleRows, written, findings) : [];
  const table = withImpliedFacts(written, outer ?? [], given.requirements, findings);
  const read = readRequirements(table, given, findings);
  if (!outer || !middle || !read || findings.errors.reported > errorsBefore) return undefined;
  const coils = { outer, middle };
  const winding = windingOf(table, coils, read.requirements.construction, findings);
  return winding && { ...read, table, coils, winding };
}

export function compute(reading: Reading, findings: Findings): ComputedReading | undefined {
  const sheet = sheetOf(reading.table, reading.coils, reading.requirements, reading.winding, findings);
  return sheet && { ...reading, sheet };
}
